import { EmbeddedEngine } from '../../dist/browser/embedded.js';
import { $$ } from './dom.js';

const GREENWICH = { latitude: 51.4779, longitude: -0.0015, accuracy: 12 };

/** Switches every element between the browser's engine and the embedded one. */
export function setUpEngine(settings, provider, switched) {
  const embedded = new EmbeddedEngine({ position: GREENWICH });
  const { engine, states } = settings.elements;

  function choose() {
    provider.engine = engine.value === 'embedded' ? embedded : undefined;
    states.disabled = !provider.engine;
    switched(provider.engine);
  }
  settings.addEventListener('change', ({ target }) => target.name === 'engine' && choose());
  choose();

  states.addEventListener('click', ({ target }) => {
    if (!target.value) return;
    const names = new Set($$('permission-element').flatMap(({ type }) => type.split(' ')));
    for (const name of names) embedded.setPermission({ name }, target.value);
  });
}
