import { $, create, on, write } from './dom.js';

/** Longer than the element's cool-down. */
const FOLLOW_MS = 1500;

/**
 * Shows the validity of a section's element. The detail can change while the reason stays, which
 * fires no event, so this gives a function to call after changing something.
 */
export function showVerdict(section) {
  const element = $('permission-element', section);
  const verdict = $('.verdict', section);
  const [word, reason, detail] = ['strong', 'code', 'p'].map((tag) => create(tag, {}));
  verdict.append(word, reason, detail);
  let followUntil = 0;
  let frame;

  function update() {
    const { isValid, invalidReason, invalidDetail } = element;
    const passing = /recently_attached|intersection_changed/.test(invalidReason);
    verdict.dataset.state = isValid ? 'granted' : passing ? 'prompt' : 'denied';
    write(word, isValid ? 'Valid' : 'Invalid');
    write(reason, invalidReason);
    write(detail, invalidDetail || 'A click will be accepted.');
    cancelAnimationFrame(frame);
    if (performance.now() < followUntil) frame = requestAnimationFrame(update);
  }

  function follow() {
    followUntil = performance.now() + FOLLOW_MS;
    update();
  }

  element.addEventListener('validationstatuschange', follow);
  // The verdict is on show already, so a refused click need not be reported as an error too.
  element.addEventListener('activationblocked', (event) => event.preventDefault());
  // Announced only to someone who is working here, and not whenever the section scrolls by.
  on(section, 'focusin focusout', ({ type }) =>
    verdict.setAttribute('aria-live', type === 'focusin' ? 'polite' : 'off'),
  );
  update();
  return follow;
}
