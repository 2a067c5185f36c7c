import type {
  PermissionElement,
  PermissionElementEventMap,
  PermissionType,
} from '../dist/element.js';
import type { PermissionProvider } from '../dist/embedded.js';

export type { PermissionElement, PermissionElementEventMap, PermissionProvider };

/** What is spelled alike as an attribute and as a property. */
export interface CommonProps {
  /** What to ask for. It can be set only once, so a change needs a new element. */
  type: PermissionType | 'clipboard' | 'camera microphone' | 'microphone camera';
  /** Geolocation: locates at once if that is already granted. Never prompts. */
  autolocate?: boolean;
  /** Geolocation: keeps following the position. */
  watch?: boolean;
  /** Camera, microphone: the id of a `<video>` or `<audio>` to show the stream in. */
  preview?: string;
  /** Geolocation: the name under which a form submits the last position. */
  name?: string;
  /** With `name`: the id of the form to submit with. */
  form?: string;
  /** As on a button. */
  disabled?: boolean;
  /** `free` applies your CSS as written. */
  styling?: PermissionElement['styling'];
}

/** The other attributes. `Flag` is what the framework can write as a boolean attribute. */
export interface ElementAttributes<Flag> {
  /** `key:value` pairs: `precise`, `sysex`, `pantiltzoom`, `uservisibleonly`, `deviceid`. */
  'type-ext'?: string;
  /** Short for `type-ext="precise:true"`. */
  preciselocation?: Flag;
  /** Camera, microphone: hands the granted stream to the page. */
  'keep-stream'?: Flag;
  /** Once granted, `use` makes a click deliver at once and the next one stop. */
  'when-granted'?: PermissionElement['whenGranted'];
  /** `icon-only` hides the text, and keeps it as the accessible name. */
  displayhint?: PermissionElement['displayHint'];
}

export type Properties = Partial<
  Pick<
    PermissionElement,
    'typeExt' | 'preciseLocation' | 'keepStream' | 'whenGranted' | 'displayHint'
  >
>;

export interface EngineProps {
  /** The engine for the elements inside. `embedded` makes the provider create one. */
  engine?: PermissionProvider['engine'] | 'embedded' | null;
}

export type EventOn<Target, Name extends keyof PermissionElementEventMap> = {
  readonly currentTarget: Target;
} & PermissionElementEventMap[Name];

/** `onpromptaction` and the rest. The events bubble, so a provider can listen as well. */
export type Handlers<Target> = {
  [Name in keyof PermissionElementEventMap as `on${Name}`]?: (event: EventOn<Target, Name>) => void;
};
