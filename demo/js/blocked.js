import { platforms } from '../blocked/platforms.js';
import { $, create } from './dom.js';

/** Loads a fresh frame for the chosen failure, so that its stand-in APIs stay out of this page. */
export function setUpBlocked(section, settings) {
  const form = $('form', section);
  const { problem, platform } = form.elements;
  const { language, theme } = settings.elements;
  platform.append(...Object.keys(platforms).map((name) => create('option', {}, name)));

  function load() {
    const query = new URLSearchParams({
      problem: problem.value,
      platform: platform.value,
      lang: language.value,
      theme: theme.value,
    });
    const frame = create('iframe', {
      title: 'A simulated failure',
      src: `blocked/index.html?${query}`,
    });
    if (problem.value === 'blocked-by-page') frame.setAttribute('allow', "camera 'none'");
    platform.disabled = problem.value === 'needs-install';
    // A new frame, because a new address in the old one would add to the history.
    $('.frame', section).replaceChildren(frame);
  }

  form.addEventListener('change', load);
  settings.addEventListener('change', ({ target }) => target.name !== 'engine' && load());
  load();
}
