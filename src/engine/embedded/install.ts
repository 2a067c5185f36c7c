import type { PermissionEngine } from '../context.js';
import { EngineSupply } from './supply.js';

type Installable = PermissionEngine & Pick<Navigator, 'permissions' | 'geolocation'>;

/** Exists while any engine is installed. The last in `engines` is in force. */
interface Installation {
  readonly engines: { readonly engine: Installable }[];
  readonly supply: EngineSupply | undefined;
  restore?: () => void;
}

/** Registered, so that two copies of the package can undo in any order too. */
const slot: unique symbol = Symbol.for('permission-element.installation');
const scope = globalThis as { [slot]?: Installation; navigator?: object };

/** Gives an object an own property, and returns the way back. */
function shadow(target: object, key: string, get: () => unknown): () => void {
  const original = Object.getOwnPropertyDescriptor(target, key);
  Object.defineProperty(target, key, { get, configurable: true, enumerable: true });
  return () => {
    if (original) Object.defineProperty(target, key, original);
    else Reflect.deleteProperty(target, key);
  };
}

function shadowNavigator({ engines }: Installation): () => void {
  const target = scope.navigator ?? {};
  const undos = (['permissions', 'geolocation'] as const).map((key) =>
    shadow(target, key, () => engines.at(-1)?.engine[key]),
  );
  // Node 20 has no `navigator`.
  if (!scope.navigator) undos.push(shadow(scope, 'navigator', () => target));
  return () => undos.forEach((undo) => undo());
}

/** Makes an engine the page's default, until the returned function is called. */
export function install(engine: Installable): () => void {
  const installation = (scope[slot] ??= {
    engines: [],
    supply: typeof window === 'object' ? new EngineSupply(window) : undefined,
  });
  const { engines, supply } = installation;
  const entry = { engine };
  engines.push(entry);
  // Elements leave the browser engine first, and return last, so that it always sees the browser.
  supply?.set(engine);
  installation.restore ??= shadowNavigator(installation);

  return () => {
    if (!engines.includes(entry)) return;
    engines.splice(engines.indexOf(entry), 1);
    if (!engines.length) {
      installation.restore?.();
      delete scope[slot];
    }
    supply?.set(engines.at(-1)?.engine);
  };
}
