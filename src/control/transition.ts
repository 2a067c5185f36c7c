// Every answer to "what happens if…". A row gives only what changes; effects.ts works out from
// the change what must be asked, shown, stopped or timed. docs/architecture.md has a diagram.
import type { Outcome } from '../engine/engine.js';
import type { HelpView, PanelChoice } from '../panel/types.js';
import { apiOf } from '../permission/features.js';
import type { Problem, PromptChoice } from '../permission/types.js';
import { effectsOf, hintOf } from './effects.js';
import { delivers, isLive, isLocation, openRequests, requestOf, whenGranted } from './selectors.js';
import type { ControlEvent, Effect, Options, PageEventName, Phase } from './state.js';
import type { Request, State } from './state.js';

export interface Step {
  readonly state: State;
  readonly effects: readonly Effect[];
  /** For the page, in this order, once the effects have run. */
  readonly events: readonly PageEventName[];
}

interface Change extends Partial<State> {
  readonly emit?: readonly PageEventName[];
  readonly effect?: Effect;
}

const idle: Phase = { name: 'idle' };
/** Ends the watch and the stream. */
const stopped: Change = { background: undefined, capture: undefined };

export function transition(before: State, event: ControlEvent): Step {
  // The one place where the late answer to an earlier attempt is dropped.
  const isLate = 'request' in event && !openRequests(before).includes(event.request);
  const { emit = [], effect, ...change } = isLate ? {} : decide(before, event);
  const state = { ...before, ...change };
  if (state.timed && !openRequests(state).includes(state.timed)) state.timed = undefined;
  const events = [...emit];
  if (state.problem !== before.problem) events.push('problemchange');
  if (state.status !== before.status) events.unshift('permissionstatuschange');
  return { state, effects: effectsOf(before, state, event, effect), events };
}

/** The events that mean the same in every phase. */
function decide(state: State, event: ControlEvent): Change {
  const { phase, options, capture } = state;
  switch (event.type) {
    case 'configure':
      return configure(state, event.options);
    case 'engine-swapped':
      return { problem: '' };
    case 'detach':
      return {
        phase: { name: 'detached' },
        statusIsKnown: false,
        background: undefined,
        capture: options.streamOwner === 'control' ? undefined : capture,
      };
    case 'stop': {
      const isUnderWay =
        requestOf(state) || ['checking', 'resuming', 'releasing'].includes(phase.name);
      return { phase: isUnderWay ? idle : phase, ...stopped };
    }
    case 'forget-position':
      return { position: null };
    case 'tracks':
      if (event.stream !== capture?.stream) return {};
      return { capture: { ...capture, liveTracks: event.live } };
    case 'status':
      return phase.name === 'detached' ? {} : observe(state, event.status);
    case 'report':
      return report(state, event.request, event.outcome);
    case 'panel-failed':
      return 'view' in phase ? { phase: { name: 'load-failed' } } : {};
    default:
      return decideInPhase(state, event) ?? {};
  }
}

/** Phase by phase. An event that a phase does not name changes nothing. */
function decideInPhase(state: State, event: ControlEvent): Change | undefined {
  const { phase } = state;
  // A panel that has gone from view is left as on a dismissal, but nobody made a choice.
  const choice =
    event.type === 'choice' ? event.choice : event.type === 'panel-lost' ? 'lost' : undefined;

  switch (phase.name) {
    case 'detached':
      if (event.type === 'attach') return { phase: idle, options: event.options ?? state.options };
      return;

    case 'idle':
    case 'load-failed':
      if (event.type === 'native-click') return { phase: { name: 'recovering' } };
      if (event.type !== 'activate') return;
      if (state.statusIsKnown || event.obstacle) return click(state, event.obstacle);
      return { phase: { name: 'checking' } };

    case 'checking':
      if (event.type === 'status-overdue') return ask(state);
      return;

    case 'asking':
    case 'starting':
    case 'delivering': {
      const { request } = phase;
      if (event.type === 'activate') return { effect: { type: 'note', note: hintOf(state) } };
      if (event.type === 'prompting' && event.request === request) {
        return { phase: { name: 'asking', request }, timed: undefined };
      }
      if (event.type !== 'question' || event.request !== request) return;
      const view = { kind: 'prompt', state: event.status, revocable: true } as const;
      return { phase: { name: 'answering', request, view }, timed: undefined };
    }

    case 'answering':
      if (choice === 'lost') return { phase: idle };
      // The panel stays until the engine has applied the answer, and reports.
      return choice && { effect: { type: 'reply', choice: choice as PromptChoice } };

    case 'managing':
      if (choice === 'continue-allowing') return continueAllowing(state);
      if (choice !== 'stop-allowing') return choice && { phase: idle, emit: eventFor(choice) };
      return {
        phase: { name: 'withdrawing', view: { kind: 'withdraw' } },
        ...stopped,
        emit: ['promptaction'],
      };

    case 'withdrawing':
      return choice && { phase: idle };

    case 'helping': {
      if (event.type === 'device-found') return { phase: { name: 'resuming' } };
      if (!choice) return;
      // One panel gives one event, however many tries it sees.
      const emit = phase.view.retried ? [] : eventFor(choice);
      if (event.type !== 'choice' || choice === 'dismiss') {
        // Whoever gives up on a slow camera does not expect it to come on later.
        return {
          phase: idle,
          background: state.background?.watch ? state.background : undefined,
          emit,
        };
      }
      const request = { ...newRequest(state, 'ask'), ...event.substitute };
      const timed = state.status === 'granted' ? request : undefined;
      const retrying = { name: 'retrying', request, view: phase.view } as const;
      return { phase: retrying, background: undefined, timed, emit };
    }

    case 'retrying':
      if (event.type === 'prompting') return { timed: undefined };
      if (choice !== 'dismiss' && choice !== 'lost') return;
      return { phase: { name: state.timed ? 'starting' : 'asking', request: phase.request } };

    case 'resuming':
      if (event.type === 'visible' || event.type === 'activate') return use(state);
      return;

    case 'recovering': {
      if (event.type !== 'native-answer') return;
      const emit = eventFor(event.answer);
      if (state.status !== 'granted') return { phase: idle, problem: 'blocked-by-site', emit };
      return { phase: event.answer === 'action' ? { name: 'releasing' } : idle, error: null, emit };
    }

    case 'releasing':
      if (event.type === 'activate') return click(state, event.obstacle);
      if (event.type !== 'native-released') return;
      // A capture that failed is repeated too, because the engine can tell why.
      return delivers(state) || !event.worked ? use(state) : { phase: idle };
  }
}

/** A click, with nothing else under way. */
function click(state: State, obstacle: Problem): Change {
  const { status, options, problem, error } = state;
  const mode = whenGranted(state);
  if (mode === 'use' && isLive(state)) {
    return { phase: idle, ...stopped };
  }
  if (obstacle) return help(obstacle, error);
  if (status === 'granted' && mode !== 'manage') {
    return state.capture?.liveTracks === 'all' ? { phase: idle } : use(state);
  }
  if (options.drawsPrompts || status === 'prompt') return ask(state);
  if (status === 'denied') return help(isBlock(problem) ? problem : 'blocked-by-site', error);
  return { phase: { name: 'managing', view: { kind: 'prompt', state: status, revocable: false } } };
}

/** Delivers again, without opening a device when that gains nothing. */
function continueAllowing(state: State): Change {
  const { capture, options } = state;
  if (
    capture?.liveTracks === 'all' &&
    capture.request.access === options.access &&
    capture.request.constraints === options.constraints
  ) {
    return { phase: idle, emit: ['promptaction', 'stream'] };
  }
  const change = delivers(state) || state.problem ? use(state) : { phase: idle };
  return { ...change, emit: ['promptaction'] };
}

/** The engine has read the status. */
function observe(state: State, status: PermissionState): Change {
  const { phase, options, problem } = state;
  if (state.statusIsKnown && status === state.status) return {};
  const isGranted = status === 'granted';
  let change: Change = {
    status,
    statusIsKnown: true,
    initialStatus: state.initialStatus ?? status,
  };
  if (!isGranted && state.status === 'granted') {
    const capture = options.streamOwner === 'control' ? undefined : state.capture;
    change = { ...change, capture, background: undefined };
  }

  if (phase.name === 'helping') return { ...change, ...observeWhileHelping(state, status) };

  const isCured = isGranted || (status === 'prompt' && problem === 'blocked-by-site');
  if (isCured && status !== state.status) change = { ...change, problem: '' };
  switch (phase.name) {
    case 'checking': {
      const known = { ...state, ...change };
      return { ...change, ...autolocate(known), ...click(known, '') };
    }
    case 'delivering':
    case 'resuming':
    case 'releasing':
      if (isGranted) return change;
      return { ...change, phase: idle, problem: status === 'denied' ? 'blocked-by-site' : problem };
    case 'idle':
    case 'load-failed':
    case 'managing':
    case 'withdrawing':
      return { ...change, phase: idle, ...autolocate({ ...state, ...change }) };
    default:
      // The request that is under way will say how it ended.
      return change;
  }
}

/** The help stays while its cause lasts. */
function observeWhileHelping(state: State, status: PermissionState): Change {
  const { problem, options } = state;
  if (status === 'denied') {
    return state.statusIsKnown && !isBlock(problem) ? help('blocked-by-site', null) : {};
  }
  const isUnblocked =
    problem === 'blocked-by-site' || (isBlock(problem) && state.status === 'denied');
  // A grant brings no camera, sensor or position. For the other types it is all that was missing.
  const needsHardware = ['media', 'location', 'motion'].includes(apiOf(options.access));
  const isNewlyGranted = status === 'granted' && state.statusIsKnown;
  if (!isUnblocked && (needsHardware || !isNewlyGranted)) return {};
  // Only a grant carries the click through. A cleared block would bring a prompt unasked.
  const resumes = status === 'granted' && delivers(state);
  return { problem: '', phase: resumes ? { name: 'resuming' } : idle };
}

/** The engine has something to say about a request. */
function report(state: State, request: Request, outcome: Outcome): Change {
  const { phase, options, status } = state;
  const { answer, problem, position, error = null } = outcome;
  const result = takeResult(state, request, outcome);
  const goesOn = outcome.more && (options.watch || !request.watch) ? request : undefined;

  if (request === state.background) {
    const change = { ...result, background: goesOn };
    if (phase.name !== 'helping' || problem === phase.view.problem) return change;
    return { ...change, ...(problem ? help(problem, error) : { phase: idle }) };
  }
  if (phase.name === 'starting' && status !== 'granted' && (outcome.more || !problem)) {
    // The grant was withdrawn meanwhile. Only the refusal itself is still worth hearing.
    return { phase: idle, problem: status === 'denied' ? 'blocked-by-site' : '' };
  }
  if (outcome.more && !problem && !position) {
    return {
      ...result,
      phase: { name: 'delivering', request },
      background: undefined,
      timed: request,
    };
  }
  const change = { ...result, phase: idle, background: goesOn ?? state.background };
  if (!problem || options.drawsPrompts) return change;
  // Whoever has just refused at the browser's prompt needs no help.
  if (answer && (problem === 'dismissed' || problem === 'blocked-by-site')) {
    const wasUnasked = outcome.instant && problem === 'blocked-by-site';
    return wasUnasked ? { ...change, effect: { type: 'note', note: 'blocked' } } : change;
  }
  const { types } = request.access;
  return {
    ...change,
    ...help(problem, error, {
      retried: phase.name === 'retrying',
      // After "use the other alone", a failure is that device's.
      failedType: types.length < options.access.types.length ? types[0] : undefined,
    }),
  };
}

function takeResult(state: State, request: Request, outcome: Outcome): Change {
  const { answer, problem, position, stream, error = null } = outcome;
  const keeps = stream && state.options.streamOwner !== 'nobody';
  const failedToLocate = isLocation(state) && !!error;
  // A refusal at the prompt is an answer, not a failure to locate.
  const isNews = position || (failedToLocate && (!answer || problem === 'unavailable'));
  return {
    problem,
    error,
    position: position ?? (failedToLocate ? null : state.position),
    capture: keeps ? { stream, request, liveTracks: 'all' } : state.capture,
    timed: state.timed === request ? undefined : state.timed,
    emit: [
      ...eventFor(answer),
      ...(isNews ? (['location'] as const) : []),
      ...(keeps ? (['stream'] as const) : []),
    ],
  };
}

function configure(state: State, options: Options): Change {
  const { watch, autolocate: locates, streamOwner } = state.options;
  const isOrphan = streamOwner === 'control' && options.streamOwner === 'nobody';
  const change: Change = { options, capture: isOrphan ? undefined : state.capture };
  const isBusy = requestOf(state) || ['detached', 'resuming'].includes(state.phase.name);
  if (options.watch === watch && options.autolocate === locates) return change;
  const background = options.watch === watch ? state.background : undefined;
  const goesOnLocating = options.watch && !watch && !!state.background;
  const restart = !isBusy && autolocate({ ...state, options }, goesOnLocating);
  return { ...change, background, ...restart };
}

/** Locates with no click, which never prompts. */
function autolocate(state: State, regardless = false): Change {
  const isWanted = state.options.autolocate || regardless;
  if (!isWanted || state.status !== 'granted' || !isLocation(state)) return {};
  const request = newRequest(state, 'auto');
  return { background: request, timed: request };
}

/** Asks the person. */
function ask(state: State): Change {
  // A question in our own panel may be dismissed, and that should leave a running watch alone.
  const background = state.options.drawsPrompts ? state.background : undefined;
  return { phase: { name: 'asking', request: newRequest(state, 'ask') }, background };
}

/** Makes use of the grant, or asks if there is none. */
function use(state: State): Change {
  if (state.status !== 'granted') return ask(state);
  const request = newRequest(state, state.options.drawsPrompts ? 'auto' : 'ask');
  // What was running ends first, because a camera cannot always be opened twice.
  return { phase: { name: 'starting', request }, timed: request, ...stopped };
}

function newRequest(state: State, mode: Request['mode']): Request {
  const { access, constraints, watch } = state.options;
  return { access, constraints, watch: watch && isLocation(state), mode };
}

function help(
  problem: HelpView['problem'],
  error: State['error'],
  more?: Partial<HelpView>,
): Change {
  return {
    problem,
    error,
    phase: { name: 'helping', view: { ...more, kind: 'help', problem, error } },
  };
}

function isBlock(problem: Problem): problem is Extract<Problem, `blocked-${string}`> {
  return problem.startsWith('blocked-');
}

function eventFor(choice?: PanelChoice | 'action' | 'lost'): PageEventName[] {
  if (!choice || choice === 'lost') return [];
  return choice === 'dismiss' ? ['promptdismiss'] : ['promptaction'];
}
