import type { Problem } from '../permission/types.js';
import type { PanelMessages } from '../locale/panel-text.js';
import { applies, openInBrowser, siteRoute, systemRoute } from './routes.js';
import type { Route, Scope, Situation } from './routes.js';
import type { PanelView } from './types.js';

type Cause = Exclude<Problem, ''>;
export type HelpView = Extract<PanelView, { kind: 'help' }>;

export interface Help extends Route {
  /** The problem whose title and text are shown. */
  readonly cause: Cause;
  /** Replaces that text. */
  readonly twoCauses?: keyof PanelMessages['twoCauses'];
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
  /** A `DOMException` name or a position error's code. */
  readonly error: string | number;
  readonly otherCause: Cause;
  readonly text: keyof PanelMessages['twoCauses'];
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
];

/** What to tell a person about a problem, in this browser on this system. */
export function helpFor({ problem, error }: HelpView, situation: Situation): Help {
  const signature = signatures.find(
    (row) =>
      error &&
      row.error === ('name' in error ? error.name : error.code) &&
      (problem === row.otherCause || problem === 'blocked-by-system') &&
      applies(row, situation),
  );
  if (!signature) {
    const { picture, steps } = routes[problem](situation);
    return { cause: problem, picture, steps, canRetry: !lasting.includes(problem) };
  }
  // Both routes in three steps: the quicker check first, and no closing "try again".
  const other = routes[signature.otherCause](situation);
  const system = systemRoute(situation);
  return {
    // The title must not take sides.
    cause: signature.otherCause === 'blocked-by-site' ? 'unavailable' : signature.otherCause,
    twoCauses: signature.text,
    picture: signature.otherCause === 'blocked-by-site' ? other.picture : system.picture,
    steps: [...other.steps.slice(0, -1), ...system.steps].slice(0, 3),
    canRetry: true,
  };
}
