import type { HTMLAttributes } from 'svelte/elements';
import type {
  ElementAttributes,
  CommonProps,
  Handlers,
  PermissionElement,
  PermissionProvider,
  Properties,
  EngineProps,
} from './shared.js';

type Props<Target extends EventTarget> = HTMLAttributes<Target> & Handlers<Target>;

declare module 'svelte/elements' {
  interface SvelteHTMLElements {
    // Svelte writes `false` as the text "false", which turns a boolean attribute on.
    'permission-element': Props<PermissionElement> &
      CommonProps &
      ElementAttributes<true> &
      Properties;
    'permission-provider': Props<PermissionProvider> & EngineProps;
  }
}
