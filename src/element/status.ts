import { features, type Access } from '../permission/features.js';
import type { InvalidReason } from '../validity/ledger.js';
import { CLIPPED } from '../validity/obstruction.js';
import type { ValidityController } from '../validity/validity-controller.js';
import type { Warn } from '../permission/attributes.js';
import { emit } from './events.js';
import type { PermissionController } from './permission-controller.js';
import type { OuterBox } from './outer-box.js';

function framingFault({ types }: Access): string {
  const fix = features[types[0]].policy
    ? `allow="${types.join('; ')}", and no Permissions-Policy header may forbid it`
    : 'the origin of the top page';
  return `This document may not ask for ${types.join(' ')}. A frame needs ${fix}.`;
}

/** Shows the permission and the verdict to the page, as CSS states and events. */
export class Status {
  /** It has the disabled look. A button that is only scrolled out of view should not turn grey. */
  disabled = false;
  /** The state has changed since it became known, so it is news for assistive technology. */
  announces = false;
  #reason: InvalidReason = 'recently_attached';
  readonly #box: OuterBox;
  readonly #validity: ValidityController;

  constructor(box: OuterBox, validity: ValidityController) {
    this.#box = box;
    this.#validity = validity;
  }

  showPermission(
    { state, initialState, pending, engine, access }: PermissionController,
    warn: Warn,
  ): void {
    const framing =
      access && engine?.obstacle(access) === 'blocked-by-page' ? framingFault(access) : '';
    this.#validity.setBlocker('illegal_subframe', framing);
    if (framing) warn(framing);
    this.announces ||= !!initialState && state !== initialState;
    this.#box.setStates({
      granted: state === 'granted',
      denied: state === 'denied',
      prompt: state === 'prompt',
      fallback: !access,
      pending,
    });
  }

  /** Says whether `disabled` has changed. */
  showValidity(): boolean {
    const { blockers } = this.#validity;
    const lasting = blockers.filter((blocker) => blocker.lasting);
    const wasDisabled = this.disabled;
    this.disabled = lasting.some(({ reason }) => reason !== CLIPPED);
    this.#box.setStates({ invalid: lasting.length > 0, disabled: this.disabled });
    const reason = blockers[0]?.reason ?? '';
    if (reason !== this.#reason) {
      this.#reason = reason;
      emit(this.#box.surface, 'validationstatuschange');
    }
    return this.disabled !== wasDisabled;
  }
}
