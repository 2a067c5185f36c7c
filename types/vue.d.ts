import type { HTMLAttributes, PublicProps } from 'vue';
import type {
  ElementAttributes,
  CommonProps,
  EventOn,
  PermissionElement,
  PermissionElementEventMap,
  PermissionProvider,
  Properties,
  EngineProps,
} from './shared.js';

type Listeners<Target> = {
  [Name in keyof PermissionElementEventMap as `on${Capitalize<Name>}`]?: (
    event: EventOn<Target, Name>,
  ) => void;
};

/** Vue's template checker reads a custom element as it does a component. */
type Tag<Target, Props> = new () => Target & {
  $props: HTMLAttributes & PublicProps & Listeners<Target> & Props;
};

declare module 'vue' {
  interface GlobalComponents {
    // Vue writes `false` as the text "false", which turns a boolean attribute on.
    'permission-element': Tag<
      PermissionElement,
      CommonProps & ElementAttributes<true | ''> & Properties
    >;
    'permission-provider': Tag<PermissionProvider, EngineProps>;
  }
}
