import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type {
  ElementAttributes,
  CommonProps,
  Handlers,
  PermissionElement,
  PermissionProvider,
  EngineProps,
} from './shared.js';

type Props<Target> = DetailedHTMLProps<HTMLAttributes<Target>, Target> & Handlers<Target>;

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements {
      // No property names such as `keepStream`, which a server would write as unknown attributes.
      'permission-element': Props<PermissionElement> & CommonProps & ElementAttributes<boolean>;
      'permission-provider': Props<PermissionProvider> & EngineProps;
    }
  }
}
