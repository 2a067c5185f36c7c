import type { ActivationBlockedEvent } from '../element/events.js';
import type { PermissionElement } from '../element/permission-element.js';
import type { Handler, HTMLCameraElement, HTMLUserMediaElement } from './media-types.js';

type SharedMember =
  | 'permissionStatus'
  | 'initialPermissionStatus'
  | 'isValid'
  | 'invalidReason'
  | 'invalidDetail'
  | 'problem'
  | 'position'
  | 'autolocate'
  | 'watch';

type PermissionMember =
  | 'type'
  | 'typeExt'
  | 'preciseLocation'
  | 'keepStream'
  | 'displayHint'
  | 'whenGranted'
  | 'preview'
  | 'name'
  | 'disabled'
  | 'styling'
  | 'stop'
  | 'stream'
  | 'error'
  | 'setConstraints';

interface LiteralElement extends HTMLElement, Pick<PermissionElement, SharedMember> {
  onpromptaction: Handler<this>;
  onpromptdismiss: Handler<this>;
  onvalidationstatuschange: Handler<this>;
  onpermissionstatuschange: Handler<this>;
  onproblemchange: Handler<this>;
  onlocation: Handler<this>;
  onactivationblocked: Handler<this, ActivationBlockedEvent>;
}

/** The `<permission>` tag. */
export interface HTMLPermissionElement
  extends LiteralElement, Pick<PermissionElement, PermissionMember> {
  onstream: Handler<this>;
}

/** The `<geolocation>` tag. Chromium's own lacks what `<permission-element>` adds. */
export interface HTMLGeolocationElement
  extends Omit<LiteralElement, Addition>, Partial<Pick<LiteralElement, Addition>> {
  /** `precise` or `approximate`, as written in the attribute. */
  accuracymode: string;
  readonly error: GeolocationPositionError | null;
}

type Addition =
  | 'invalidDetail'
  | 'problem'
  | 'onpermissionstatuschange'
  | 'onproblemchange'
  | 'onactivationblocked';

interface Interface<Instance> {
  new (): Instance;
  readonly prototype: Instance;
}

type PermissionTag = HTMLPermissionElement;
type GeolocationTag = HTMLGeolocationElement;
type TrackTag = HTMLCameraElement;
type UserMediaTag = HTMLUserMediaElement;

declare global {
  /* eslint-disable @typescript-eslint/no-empty-object-type */
  interface HTMLPermissionElement extends PermissionTag {}
  interface HTMLGeolocationElement extends GeolocationTag {}
  interface HTMLCameraElement extends TrackTag {}
  interface HTMLMicrophoneElement extends TrackTag {}
  interface HTMLUserMediaElement extends UserMediaTag {}
  /* eslint-enable @typescript-eslint/no-empty-object-type */

  var HTMLPermissionElement: Interface<PermissionTag> & { isTypeSupported(type: string): boolean };
  var HTMLGeolocationElement: Interface<GeolocationTag> & {
    /** Absent from Chromium's own. */
    isTypeSupported?(type: string): boolean;
  };
  var HTMLCameraElement: Interface<TrackTag>;
  var HTMLMicrophoneElement: Interface<TrackTag>;
  var HTMLUserMediaElement: Interface<UserMediaTag>;

  interface HTMLElementTagNameMap {
    permission: PermissionTag;
    geolocation: GeolocationTag;
    camera: TrackTag;
    microphone: TrackTag;
    usermedia: UserMediaTag;
  }
}
