import { clock } from '../support/clock.js';

/** The least time between passes. */
const INTERVAL_MS = 100;
/** Looking for covers takes longer on a larger page. These rests are per element of the page. */
const REST_AFTER_HIT_TEST_MS = 0.02;
/** A survey costs up to five microseconds an element, so this keeps it to 0.5% of the time. */
const REST_AFTER_SURVEY_MS = 1;

/** Of buttons that arrive together, this many are checked before they are painted. */
const SAMPLE = 8;

/**
 * `quick` goes by what has changed. `thorough` surveys the page. `click` is as sure as a survey,
 * but on a large page makes do with the last one if that still holds.
 */
export type Depth = 'quick' | 'thorough' | 'click';

export interface Pass {
  /** A selector may match differently since the last pass. */
  readonly restyled: boolean;
  readonly depth: Depth;
  /** Set by the first button that takes a close look. */
  inspector?: { sizeOf(page: Document): number; endPass(): void };
}

/** A button under watch. Each method is one step of a pass. */
export interface Watched {
  /** Its style needed more than a glance: corrections, or a verdict against it. */
  readonly isRestyled: boolean;
  /** Yields between reads and writes. */
  checkStyle(pass: Pass): Iterator<void>;
  /** Only reads. Says whether it needs the whole page searched, now or later. */
  checkVisibility(pass: Pass): boolean;
  /** Writes, and tells the page. Gives the time at which a cool-down ends. */
  publish(): number;
}

/** The shadow roots of our own buttons. What they hold is no cover, and changes all the time. */
export const ownRoots = new WeakSet<Node>();

const watched = new Set<Watched>();
const newcomers = new Set<Watched>();
let watching: AbortController | undefined;
let restyled = false;
let frame = 0;
let timer: number | undefined;
let timerDue = Infinity;
let nextPass = 0;
let nextSearch = 0;
/** In the last pass, script had to look for covers. */
let hadToSearch = false;

export function enrol(button: Watched): void {
  watched.add(button);
  newcomers.add(button);
  // Before the next paint, so that an uncorrected style is never seen.
  nextSearch = 0;
  requestPromptPass();
}

export function withdraw(button: Watched): void {
  watched.delete(button);
  newcomers.delete(button);
  if (!watched.size) stopWatching();
}

/** Ends with the last button, or with the page: listeners on a parent document would outlive it. */
export function whileWatched(): AbortSignal {
  if (!watching) {
    watching = new AbortController();
    globalThis.addEventListener('pagehide', stopWatching);
    globalThis.addEventListener('pageshow', restyleAll);
    globalThis.addEventListener('resize', restyleAll);
  }
  return watching.signal;
}

function stopWatching(): void {
  watching?.abort();
  watching = undefined;
}

/** The more buttons a pass has to check, the longer it may wait, in milliseconds. */
function crowding(): number {
  return Math.min(watched.size, 2 * INTERVAL_MS);
}

function restyleAll(): void {
  requestPass(true);
}

export function requestPass(restyle = false): void {
  restyled ||= restyle;
  if (frame || !watched.size) return;
  const now = clock();
  if (now >= nextPass) frame = requestAnimationFrame(runScheduledPass);
  // Also behind a frame, which a hidden page never gets.
  wakeAt(frame ? now + INTERVAL_MS : nextPass);
}

/** In the next frame, however recent the last pass. */
export function requestPromptPass(): void {
  nextPass = 0;
  requestPass();
}

function wakeAt(time: number): void {
  if (time >= timerDue) return;
  clearTimeout(timer);
  timerDue = time;
  timer = setTimeout(runScheduledPass, Math.ceil(time - clock()));
}

function runScheduledPass(): void {
  clearTimeout(timer);
  cancelAnimationFrame(frame);
  timerDue = Infinity;
  frame = 0;
  const now = clock();
  const pass: Pass = { restyled, depth: now >= nextSearch ? 'thorough' : 'quick' };
  restyled = false;
  nextPass = now + INTERVAL_MS + crowding();
  // The rest of a crowd is cooling down anyway, and waits for the next pass if it looks ordinary.
  const arrivals = [...newcomers];
  const rest = new Set(arrivals.splice(SAMPLE));
  const buttons = [...watched].filter((button) => !rest.has(button));
  newcomers.clear();
  checkStyles(buttons, pass);
  if (arrivals.some((button) => button.isRestyled)) checkStyles([...rest], pass);
  // A search would only hold up a crowd's first frame. The next pass makes one for all of them.
  if (rest.size && hadToSearch) return requestPass();
  hadToSearch = checkVisibilities(buttons, pass);
  if (hadToSearch) {
    const size = pass.inspector!.sizeOf(document);
    nextPass += Math.min(size * REST_AFTER_HIT_TEST_MS, 2 * INTERVAL_MS);
    if (pass.depth === 'thorough') nextSearch = now + size * REST_AFTER_SURVEY_MS;
    else wakeAt(nextSearch);
  } else if (!pass.inspector) {
    // Cheap where the browser does the looking, which it would do over again for later fences.
    checkVisibilities([...rest], pass);
    buttons.push(...rest);
  }
  if (rest.size) requestPass();
  publish(buttons);
}

/** Checks one button afresh, for a click that has come or is about to. */
export function checkNow(button: Watched, depth: Depth): void {
  const pass: Pass = { restyled: true, depth };
  checkStyles([button], pass);
  checkVisibilities([button], pass);
  publish([button]);
}

function checkStyles(buttons: Watched[], pass: Pass): void {
  let steps = buttons.map((button) => button.checkStyle(pass));
  while (steps.length) steps = steps.filter((step) => !step.next().done);
}

function checkVisibilities(buttons: Watched[], pass: Pass): boolean {
  try {
    return buttons.filter((button) => button.checkVisibility(pass)).length > 0;
  } finally {
    pass.inspector?.endPass();
  }
}

function publish(buttons: Watched[]): void {
  if (!buttons.length) return;
  const ends = buttons.map((button) => (watched.has(button) ? button.publish() : Infinity));
  // Buttons that were inserted together end their cool-downs in one pass.
  const limit = Math.min(...ends) + crowding();
  wakeAt(Math.max(...ends.filter((end) => end <= limit)));
}
