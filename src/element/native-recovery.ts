import type { LitElement, ReactiveController } from 'lit';
import type { ValidityController } from '../validity/validity-controller.js';
import type { ActivationController } from './activation-controller.js';
import type { PermissionController } from './permission-controller.js';

export interface RecoveryParts {
  readonly surface: HTMLElement;
  readonly permission: PermissionController;
  readonly validity: ValidityController;
  readonly activation: ActivationController;
}

/** While the state is `denied`, puts the browser's own element in the button's place. */
export class NativeRecovery implements ReactiveController {
  /** The browser's element, while it stands in. */
  control?: HTMLElement;
  readonly parts: RecoveryParts;

  constructor(host: LitElement, parts: RecoveryParts) {
    this.parts = parts;
    host.addController(this);
  }

  hostDisconnected(): void {
    this.control?.remove();
  }
}
