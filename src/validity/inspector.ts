import { lazy } from '../support/load.js';

/** Not fetched while Chromium vouches for every button, and no style needs correcting. */
export const inspection = lazy(() => import('./inspection/inspect.js'));
