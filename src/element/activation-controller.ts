import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { INSTANT_MS } from '../engine/browser/conclude.js';
import type { Outcome } from '../engine/engine.js';
import type { PromptChoice } from '../permission/types.js';
import type { Panel } from '../panel/panel.js';
import type { Note, PanelContext } from '../panel/types.js';
import { load } from '../support/load.js';
import type { Blocker } from '../validity/ledger.js';
import type { ValidityController } from '../validity/validity-controller.js';
import { emit, reportViolation } from './events.js';
import type { PermissionController } from './permission-controller.js';

type PanelModule = typeof import('../panel/panel.js');

const DOUBLE_CLICK_MS = 400;
const HINT_AFTER_MS = 5000;
const NOTE_MS = 5000;

export interface Stage {
  readonly permission: PermissionController;
  readonly validity: ValidityController;
  setting(): PanelContext & { anchor: Element };
}

/** Turns a click into a prompt or an explanation. */
export class ActivationController implements ReactiveController {
  /** The panel's code failed to arrive. It lasts until the next click, or a change of state. */
  loadFailed = false;
  #state?: PermissionState;
  #promptState?: PermissionState;
  readonly #host: ReactiveControllerHost;
  readonly #stage: Stage;
  #lastAccepted = -Infinity;
  #busy = false;
  /** Counts the times that everything was closed, so that what was still loading stays closed. */
  #run = 0;
  #panel?: Panel;
  #hinting = false;
  #noteTimer?: number;
  #hideNote?: () => void;

  constructor(host: ReactiveControllerHost, stage: Stage) {
    this.#host = host;
    this.#stage = stage;
    host.addController(this);
  }

  /** The panel is open, or the button has a message to show in its stead. */
  get explaining(): boolean {
    return !!this.#panel || this.loadFailed;
  }

  hostUpdate(): void {
    const { state } = this.#stage.permission;
    if (state === this.#state) return;
    this.#state = state;
    this.loadFailed = false;
    // An engine's question about the old state has been settled elsewhere.
    if (this.#promptState && this.#promptState !== state) this.close();
  }

  hostDisconnected(): void {
    this.close();
  }

  close(): void {
    this.#run++;
    this.#panel?.close();
    this.#clearNote();
  }

  async handleClick({ detail, timeStamp }: MouseEvent, relocates?: boolean): Promise<void> {
    const { permission, validity } = this.#stage;
    const repeated = detail > 1 && timeStamp - this.#lastAccepted < DOUBLE_CLICK_MS;
    if (repeated || this.#busy) return;
    this.#busy = true;
    const blocker = await validity.activate();
    this.#busy = false;
    const { engine, access, state } = permission;
    if (!engine || !access) return;
    this.#clearNote();
    this.loadFailed = false;
    this.#host.requestUpdate();

    if (blocker) this.#refuse(blocker);
    const obstacle = engine.obstacle(access);
    if (blocker && blocker.reason !== 'illegal_subframe') return;
    this.#lastAccepted = timeStamp;
    if (permission.pending) {
      if (!engine.drawsPrompts) this.#note('unanswered', 0);
    } else if (obstacle || (state === 'denied' && !engine.drawsPrompts)) {
      const { problem, error } = permission;
      permission.report({
        problem: obstacle || (problem.startsWith('blocked') ? problem : 'blocked-by-site'),
      });
      permission.error = error;
      await this.help();
    } else if (state === 'granted' && relocates) {
      await permission.ask(access, engine.drawsPrompts ? 'auto' : 'ask');
    } else if (engine.drawsPrompts) {
      await permission.ask();
    } else if (state === 'granted') {
      await this.#explain(
        await this.#withPanel((module, panel) =>
          module.manageGrant(panel, permission, this.#announce),
        ),
      );
    } else {
      const asked = performance.now();
      this.#note('unanswered', HINT_AFTER_MS);
      const outcome = await permission.ask();
      if (
        outcome?.answer &&
        outcome.problem === 'blocked-by-site' &&
        performance.now() - asked < INSTANT_MS
      ) {
        this.#note('blocked', 0);
      }
      await this.#explain(outcome);
    }
  }

  /** The wait for an answer is over, so the hint has no more to say. */
  settle(): void {
    if (this.#hinting) this.#clearNote();
  }

  async help(): Promise<void> {
    await this.#withPanel((module, panel) =>
      module.offerHelp(panel, this.#stage.permission, this.#announce),
    );
  }

  /** The three-stage prompt, for an engine that draws its own. */
  async prompt(state: PermissionState): Promise<PromptChoice | undefined> {
    this.#promptState = state;
    const choice = await this.#withPanel((_, panel) =>
      panel.show({ kind: 'prompt', state, revocable: true }),
    );
    this.#promptState = undefined;
    return choice as PromptChoice | undefined;
  }

  /** A failure that the person did not choose gets help at once. */
  async #explain(outcome: Outcome | undefined): Promise<void> {
    if (outcome?.problem && !(outcome.answer && /dismissed|by-site/.test(outcome.problem))) {
      await this.help();
    }
  }

  readonly #announce = (answer: 'action' | 'dismiss'): void => {
    emit(this.#stage.setting().anchor, `prompt${answer}`);
  };

  #refuse({ reason, detail, until }: Blocker): void {
    const uncancelled = emit(this.#stage.setting().anchor, 'activationblocked', { reason, detail });
    if (reason === 'style_invalid' && uncancelled) reportViolation(detail);
    if (reason === 'illegal_subframe') return;
    this.#note(
      until < Infinity ? 'too-soon' : reason.startsWith('intersection') ? 'obscured' : 'disabled',
      0,
    );
  }

  async #withPanel<Result>(
    talk: (module: PanelModule, panel: Panel) => Promise<Result>,
  ): Promise<Result | undefined> {
    const { validity, permission } = this.#stage;
    const run = this.#run;
    this.#busy = true;
    const module = await load(importPanel).catch(() => void (this.loadFailed = true));
    this.#busy = false;
    this.#host.requestUpdate();
    if (!module || run !== this.#run || !permission.access) return undefined;
    this.#panel?.close();
    const panel = (this.#panel = new module.Panel(this.#stage.setting()));
    validity.isPaused = () => panel.open;
    // Nothing tells the other buttons of a dialog that opens inside this one.
    validity.reposition();
    try {
      return await talk(module, panel);
    } finally {
      panel.close();
      if (this.#panel === panel) this.#panel = undefined;
      validity.reposition();
      this.#host.requestUpdate();
    }
  }

  #note(note: Note, delay: number): void {
    this.#clearNote();
    this.#hinting = note === 'unanswered';
    const timer = (this.#noteTimer = setTimeout(() => {
      load(importPanel).then(
        ({ showNote }) => {
          if (timer !== this.#noteTimer) return;
          this.#hideNote = showNote(this.#stage.setting(), note);
          if (!this.#hinting) this.#noteTimer = setTimeout(() => this.#clearNote(), NOTE_MS);
        },
        // A note is a courtesy. The click has had its prompt, or its event.
        () => undefined,
      );
    }, delay));
  }

  #clearNote(): void {
    clearTimeout(this.#noteTimer);
    this.#hideNote?.();
    this.#noteTimer = this.#hideNote = undefined;
    this.#hinting = false;
  }
}

function importPanel(): Promise<PanelModule> {
  return import('../panel/panel.js');
}
