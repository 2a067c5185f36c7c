import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { COOL_DOWN_MS, Ledger, type Blocker, type Reason } from './ledger.js';
import { CLIPPED, OCCLUDED } from './obstruction.js';
import { checkNow, enrol, inspection, ownRoots, requestPass, withdraw } from './scheduler.js';
import type { Pass, Watched } from './scheduler.js';
import { inFlux, StyleCheck, type StyledButton } from './style/style-check.js';
import { VisibilityCheck } from './visibility-check.js';

/** A click waits this long for the inspection's code to arrive; user activation lasts longer. */
const FETCH_PATIENCE_MS = 800;

const controllers = new WeakMap<Element, ValidityController>();
let resizes: ResizeObserver | undefined;
let intersections: IntersectionObserver | undefined;

/** Decides whether a click on one button can be trusted, and keeps that verdict current. */
export class ValidityController implements ReactiveController, Watched {
  /** The button's own panel is open, and is no cover. */
  isPaused?: () => boolean;
  readonly #ledger = new Ledger();
  readonly #changed: () => void;
  #blockers: Blocker[] = [];
  #connected = false;
  #lenient = false;
  #button?: StyledButton;
  #style?: StyleCheck;
  #visibility?: VisibilityCheck;
  #styleIsStale = true;
  /** The widths and heights of the last style check, to tell real resizes from first reports. */
  #size = '';

  constructor(host: ReactiveControllerHost, changed: () => void) {
    this.#changed = changed;
    this.#detach();
    host.addController(this);
  }

  /** What stands against a click, in order of precedence. */
  get blockers(): readonly Blocker[] {
    return this.#blockers;
  }

  /** Switches off the layout checks and cool-downs, for a site's unit tests. */
  set lenient(lenient: boolean) {
    if (lenient === this.#lenient) return;
    const connected = this.#connected;
    this.hostDisconnected();
    this.#lenient = lenient;
    if (connected) this.hostConnected();
  }

  hostConnected(): void {
    this.#connected = true;
    if (this.#lenient) this.#ledger.release('recently_attached', 0);
    else this.#startCoolDown('recently_attached', 'It was attached');
    this.#blockers = this.#ledger.at(performance.now());
    this.#observe(true);
  }

  hostDisconnected(): void {
    this.#observe(false);
    this.#connected = false;
    this.#detach();
  }

  /** Starts checking the rendered button, or stops if there is none. */
  setButton(button: StyledButton | undefined): void {
    this.#observe(false);
    this.#button?.corrector.correct('', '', false);
    this.#button = button;
    if (button) {
      const { surface, label, probe } = button;
      this.#style = new StyleCheck(button, this.#restyle);
      this.#visibility = new VisibilityCheck(surface);
      controllers.set(surface, this).set(label, this);
      ownRoots.add(label.getRootNode());
      probe.addEventListener('transitionrun', this.#restyle);
      for (const type of ['pointerenter', 'pointerdown', 'focusin'])
        surface.addEventListener(type, this.#anticipate);
    }
    this.#observe(true);
  }

  /** For the reasons that others decide. An empty detail lifts it at once. */
  setBlocker(reason: Reason, detail: string): void {
    if (detail) this.#ledger.block(reason, detail);
    else this.#ledger.release(reason, 0);
    this.#blockers = this.#ledger.at(performance.now());
  }

  /** Takes the button's next place as its place of rest: its own label or panel is no move. */
  reposition(): void {
    this.#visibility?.forgetPlace();
    requestPass();
  }

  /** Checks afresh, and gives what stands against the click. */
  async activate(event?: MouseEvent): Promise<Blocker | undefined> {
    const isTap = (event as Partial<PointerEvent> | undefined)?.pointerType === 'touch';
    if (!inspection.module && !this.#lenient && !isTap) {
      await new Promise((resolve) => {
        void inspection.fetch().then(resolve);
        setTimeout(resolve, FETCH_PATIENCE_MS);
      });
    }
    this.#checkNow();
    return this.#blockers[0];
  }

  *checkStyle({ restyled, depth }: Pass): Generator<void> {
    const style = this.#style!;
    this.#styleIsStale ||= restyled && (depth === 'click' || style.isMasked);
    if (!this.#styleIsStale || inFlux(this.#button!.surface)) return;
    this.#styleIsStale = false;
    this.#size = this.#measure();
    yield* style.run();
    this.#record('style_invalid', style.violation);
  }

  checkVisibility(pass: Pass): boolean {
    // What the probe cannot see has to be learnt from the page's events.
    if (this.#style!.isMasked || this.#styleIsStale) {
      inspection.get(this.#restyle)?.watchAround(this.#button!.surface);
    }
    if (this.isPaused?.()) return false;
    const { obstruction, moved, searched } = this.#visibility!.run(pass);
    for (const reason of [CLIPPED, OCCLUDED] as const) {
      this.#record(
        reason,
        obstruction?.reason === reason ? obstruction.detail : '',
        !obstruction?.passing,
      );
    }
    if (moved) this.#startCoolDown('intersection_changed', `It moved by ${Math.ceil(moved)}px`);
    return !!searched;
  }

  publish(): number {
    this.#blockers = this.#ledger.at(performance.now());
    const next = Math.min(...this.#blockers.map(({ until }) => until));
    this.#changed();
    return next;
  }

  #checkNow(): void {
    if (this.#connected && this.#button && !this.#lenient) checkNow(this);
  }

  /** Gets the slow part of a click's check done before the click. */
  readonly #anticipate = (): void => {
    if (!this.#lenient && inspection.get(this.#anticipate)) this.#checkNow();
  };

  readonly #restyle = (): void => {
    this.#styleIsStale = true;
    requestPass();
  };

  #record(reason: Reason, detail: string, lasting?: boolean): void {
    if (detail) this.#ledger.block(reason, detail, lasting);
    else this.#ledger.release(reason, performance.now() + COOL_DOWN_MS);
  }

  #startCoolDown(reason: Reason, what: string): void {
    const detail = `${what} less than ${COOL_DOWN_MS} ms ago.`;
    this.#ledger.block(reason, detail, false, performance.now() + COOL_DOWN_MS);
  }

  #detach(): void {
    this.#ledger.block('recently_attached', 'It is not in a document.', false);
    for (const reason of ['style_invalid', CLIPPED, OCCLUDED, 'intersection_changed'] as const)
      this.#ledger.release(reason, 0);
    this.#blockers = this.#ledger.at(performance.now());
  }

  #measure(): string {
    const { surface, label } = this.#button!;
    return [
      surface.offsetWidth,
      surface.offsetHeight,
      label.offsetWidth,
      label.offsetHeight,
    ].join();
  }

  #observe(on: boolean): void {
    if (!this.#button || !this.#connected || this.#lenient) return;
    const { surface, label } = this.#button;
    resizes ??=
      globalThis.ResizeObserver &&
      new ResizeObserver((entries) => {
        for (const { target } of entries) {
          const controller = controllers.get(target)!;
          if (controller.#button && controller.#size !== controller.#measure())
            controller.#restyle();
        }
      });
    intersections ??=
      globalThis.IntersectionObserver &&
      new IntersectionObserver(
        (entries) => {
          for (const entry of entries) controllers.get(entry.target)!.#visibility!.entry = entry;
          requestPass();
        },
        {
          threshold: [0, 0.5, 0.7, 0.8, 0.9, 1],
          trackVisibility: true,
          delay: 100,
        } as IntersectionObserverInit,
      );
    const action = on ? 'observe' : 'unobserve';
    resizes?.[action](surface, { box: 'border-box' });
    resizes?.[action](label, { box: 'border-box' });
    intersections?.[action](surface);
    this.#styleIsStale = true;
    this.#visibility!.forgetPlace();
    (on ? enrol : withdraw)(this);
  }
}
