import type { Runner } from '../control/runner.js';
import { isLive, isPending, labelKind } from '../control/selectors.js';
import type { Warn } from '../permission/attributes.js';
import { policiesOf, type Access } from '../permission/features.js';
import type { InvalidReason } from '../validity/ledger.js';
import { CLIPPED } from '../validity/obstruction.js';
import type { ValidityController } from '../validity/validity-controller.js';
import { emit } from './events.js';
import type { OuterBox } from './outer-box.js';

function framingFault(access: Access): string {
  const policies = policiesOf(access).join('; ');
  const fix = policies
    ? `allow="${policies}", and no Permissions-Policy header may forbid it`
    : 'the origin of the top page';
  return `This document may not ask for ${access.types.join(' ')}. A frame needs ${fix}.`;
}

/** Shows the permission and the verdict to the page, as CSS states and events. */
export class Status {
  /** Its clicks are refused for good. A button that is only scrolled out of view should not turn grey. */
  looksInvalid = false;
  /** The label has changed since it first stood, so it is news for assistive technology. */
  announces = false;
  #reason: InvalidReason = 'recently_attached';
  #offeredToStop = false;
  #wasPanelOpen = false;
  readonly #box: OuterBox;
  readonly #validity: ValidityController;

  constructor(box: OuterBox, validity: ValidityController) {
    this.#box = box;
    this.#validity = validity;
  }

  showPermission({ state, isPanelOpen }: Runner, wasClicked: boolean): void {
    const { status, initialStatus = status } = state;
    const offersToStop = labelKind(state) === 'stop';
    this.announces ||=
      status !== initialStatus || (offersToStop ? wasClicked : this.#offeredToStop);
    this.#offeredToStop = offersToStop;
    // Nothing tells the other buttons of a dialog that opens inside this one.
    if (isPanelOpen !== this.#wasPanelOpen) this.#validity.reposition();
    this.#wasPanelOpen = isPanelOpen;
    this.#box.setStates({
      granted: status === 'granted',
      denied: status === 'denied',
      prompt: status === 'prompt',
      pending: isPending(state),
      live: isLive(state),
    });
  }

  /** Whether the document may ask at all. Outside Chromium that shows only as `denied`, and late. */
  showFraming({ engine, state }: Runner, warn: Warn): void {
    const { access } = state.options;
    const fault = engine?.obstacle(access) === 'blocked-by-page' ? framingFault(access) : '';
    this.#validity.setBlocker('illegal_subframe', fault);
    if (fault) warn(fault);
  }

  /** Says whether `looksInvalid` has changed. */
  showValidity(isDisabled: boolean): boolean {
    const { blockers } = this.#validity;
    const lasting = blockers.filter((blocker) => blocker.lasting);
    const lookedInvalid = this.looksInvalid;
    this.looksInvalid = lasting.some(({ reason }) => reason !== CLIPPED);
    this.#box.setStates({ invalid: lasting.length > 0, disabled: this.looksInvalid || isDisabled });
    const reason = blockers[0]?.reason ?? '';
    if (reason !== this.#reason) {
      this.#reason = reason;
      emit(this.#box, 'validationstatuschange');
    }
    return this.looksInvalid !== lookedInvalid;
  }
}
