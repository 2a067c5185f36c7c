import type { PanelMessages } from '../locale/panel-text.js';
import type { Picture } from './pictures.js';
import type { Browser, Platform, System } from './platform.js';

export type Step = keyof PanelMessages['steps'];
export type Name = keyof PanelMessages['names'];

/** A way through a browser's or a system's menus. Menus change, so steps stay general. */
export interface Route {
  readonly picture?: Picture;
  readonly steps: readonly Step[];
}

/** The cases that a table row applies to. A list that is left out matches everything. */
export interface Scope {
  readonly browsers?: readonly Browser[];
  readonly systems?: readonly System[];
  readonly names?: readonly Name[];
}

export interface Situation extends Platform {
  readonly name: Name;
}

export function applies({ browsers, systems, names }: Scope, to: Situation): boolean {
  return (
    (browsers?.includes(to.browser) ?? true) &&
    (systems?.includes(to.system) ?? true) &&
    (names?.includes(to.name) ?? true)
  );
}

export const openInBrowser: Route = { picture: 'app-menu', steps: ['appMenu', 'openInBrowser'] };

interface SiteRoute extends Scope, Route {
  /** The steps that remove a grant, where `steps` lift a block. */
  readonly withdraw: readonly Step[];
}

const siteRoutes: readonly SiteRoute[] = [
  { browsers: ['in-app'], ...openInBrowser, withdraw: ['systemSettings', 'turnOff'] },
  {
    // Only Home Screen apps have notifications there, and the system keeps their setting.
    systems: ['ios'],
    names: ['notifications'],
    picture: 'settings',
    steps: ['systemNotifications', 'allowSite', 'retry'],
    withdraw: ['systemNotifications', 'denySite'],
  },
  {
    browsers: ['safari'],
    systems: ['ios'],
    picture: 'page-menu',
    steps: ['safariPageMenu', 'turnOn', 'reload'],
    withdraw: ['safariPageMenu', 'turnOff'],
  },
  {
    systems: ['ios'],
    picture: 'settings',
    steps: ['appSettings', 'turnOn', 'reload'],
    withdraw: ['appSettings', 'turnOff'],
  },
  {
    browsers: ['safari'],
    picture: 'menu-bar',
    steps: ['safariSettings', 'allowSite', 'reload'],
    withdraw: ['safariSettings', 'denySite'],
  },
  {
    browsers: ['chrome', 'edge', 'firefox'],
    systems: ['android'],
    picture: 'phone-address',
    steps: ['addressIconPhone', 'turnOn', 'retry'],
    withdraw: ['addressIconPhone', 'turnOff'],
  },
  {
    browsers: ['firefox'],
    picture: 'permissions-icon',
    steps: ['firefoxIcon', 'clearEntry', 'retry'],
    withdraw: ['firefoxIcon', 'clearEntry'],
  },
  {
    browsers: ['chrome', 'edge'],
    picture: 'address',
    steps: ['addressIcon', 'turnOn', 'retry'],
    withdraw: ['addressIcon', 'turnOff'],
  },
];

const anyBrowser: SiteRoute = {
  picture: 'settings',
  steps: ['browserSettings', 'turnOn', 'retry'],
  withdraw: ['browserSettings', 'turnOff'],
};

/** To the browser's setting for this site. */
export function siteRoute(situation: Situation): SiteRoute {
  return siteRoutes.find((row) => applies(row, situation)) ?? anyBrowser;
}

const systemRoutes: readonly (Scope & Route)[] = [
  { browsers: ['in-app'], ...openInBrowser },
  { names: ['notifications'], steps: ['systemNotifications', 'allowBrowser', 'retry'] },
  { systems: ['macos', 'ios'], steps: ['applePrivacy', 'allowBrowser', 'retry'] },
  { systems: ['windows'], steps: ['windowsPrivacy', 'allowDesktopApps', 'retry'] },
  { systems: ['android'], steps: ['appSettings', 'turnOn', 'retry'] },
];

/** To the system's setting for this browser. */
export function systemRoute(situation: Situation): Route {
  return {
    picture: 'settings',
    steps: ['systemSettings', 'allowBrowser', 'retry'],
    ...systemRoutes.find((row) => applies(row, situation)),
  };
}
