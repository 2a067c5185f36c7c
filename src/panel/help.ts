import { errorName, type Problem } from '../permission/types.js';
import type { PanelText } from '../locale/panel-text.js';
import { applies, openInBrowser, siteRoute, systemRoute } from './routes.js';
import type { Route, Scope, Situation } from './routes.js';
import type { HelpView } from './types.js';

type Cause = Exclude<Problem, ''>;

export interface Help extends Route {
  /** The problem whose title and text are shown. */
  readonly cause: Cause;
  /** Replaces that text. */
  readonly twoCauses?: keyof PanelText['twoCauses'];
  readonly detail?: keyof PanelText['details'];
  /** Follows it. */
  readonly remark?: keyof PanelText['details'];
  /** Whether asking again from this page could give another result. */
  readonly canRetry: boolean;
}

const noRoute: Route = { steps: [] };
const connect: Route = { picture: 'plug', steps: ['connect', 'retry'] };

const routes: Readonly<Record<Cause, (situation: Situation) => Route>> = {
  dismissed: () => noRoute,
  'blocked-by-site': siteRoute,
  'blocked-by-system': systemRoute,
  'blocked-by-page': () => noRoute,
  'insecure-context': () => noRoute,
  'no-device': () => connect,
  'device-busy': () => ({ picture: 'windows', steps: ['closeOthers', 'retry'] }),
  unavailable: ({ browser, name }) => {
    if (browser === 'in-app') return openInBrowser;
    if (name === 'geolocation') return { picture: 'settings', steps: ['locationOn', 'retry'] };
    return name === 'midi' ? connect : noRoute;
  },
  'needs-install': ({ browser }) =>
    browser === 'in-app'
      ? { ...openInBrowser, steps: [...openInBrowser.steps, 'addToHome'] }
      : { picture: 'share', steps: ['share', 'addToHome', 'openFromHome'] },
};

const lasting: readonly Cause[] = ['blocked-by-page', 'insecure-context', 'needs-install'];

/** An error that a block by the system shares with another cause. Reported, not measured. */
interface Signature extends Scope {
  /** A `DOMException` name, or a position error's code. Without it, the state alone is the sign. */
  readonly error?: string | number;
  readonly otherCause: Cause;
  readonly text: keyof PanelText['twoCauses'];
}

const signatures: readonly Signature[] = [
  {
    error: 'NotFoundError',
    browsers: ['firefox'],
    systems: ['macos'],
    otherCause: 'no-device',
    text: 'missingOrSystem',
  },
  {
    error: 'NotReadableError',
    systems: ['windows'],
    otherCause: 'device-busy',
    text: 'busyOrSystem',
  },
  { error: 1, browsers: ['safari'], otherCause: 'blocked-by-site', text: 'siteOrSystem' },
  {
    // Chromium reads location as `denied` while the system has it switched off.
    browsers: ['chrome', 'edge'],
    names: ['geolocation'],
    otherCause: 'blocked-by-site',
    text: 'siteOrSystem',
  },
];

function matches(row: Signature, { problem, error }: HelpView, situation: Situation): boolean {
  if (!applies(row, situation)) return false;
  if (!row.error) return problem === row.otherCause;
  const shown =
    typeof row.error === 'number' ? (error as GeolocationPositionError)?.code : errorName(error);
  return shown === row.error && (problem === row.otherCause || problem === 'blocked-by-system');
}

/** What more can be said, for this type in this browser. */
function particularsOf(view: HelpView, situation: Situation): Partial<Help> | undefined {
  const { problem, error } = view;
  const { name, browser } = situation;
  if (view.availableType) return { detail: 'otherDevice' };
  if (problem === 'device-busy' && errorName(error) === 'TimeoutError')
    return { detail: 'slowDevice' };
  if (problem === 'unavailable' && name === 'persistent-storage' && !error) {
    return { detail: 'storageWithheld', canRetry: false };
  }
  if (problem === 'no-device' && name === 'midi' && browser === 'firefox') {
    return { detail: 'missingOrBlocked', steps: ['connect', ...siteRoute(situation).steps] };
  }
  // A private window refuses by itself, after a pause that makes it look like the person's doing.
  if (
    problem === 'blocked-by-site' &&
    name === 'notifications' &&
    ['chrome', 'edge'].includes(browser)
  ) {
    return { remark: 'privateWindow' };
  }
  return undefined;
}

/** What to tell a person about a problem, in this browser on this system. */
export function helpFor(view: HelpView, situation: Situation): Help {
  const { problem } = view;
  const signature = signatures.find((row) => matches(row, view, situation));
  if (!signature) {
    const { picture, steps } = routes[problem](situation);
    const canRetry = !lasting.includes(problem);
    return { cause: problem, picture, steps, canRetry, ...particularsOf(view, situation) };
  }
  // Both routes in three steps: the quicker check first, and no closing "try again".
  const other = routes[signature.otherCause](situation);
  const system = systemRoute(situation);
  const isBlock = signature.otherCause === 'blocked-by-site';
  // The title takes no side, except on Linux, where few systems have such a switch.
  const hasSwitch = situation.system !== 'other';
  return {
    cause: isBlock && hasSwitch ? 'unavailable' : signature.otherCause,
    twoCauses: signature.text,
    picture: isBlock ? other.picture : system.picture,
    steps: [...other.steps.slice(0, -1), ...system.steps].slice(0, 3),
    canRetry: true,
  };
}
