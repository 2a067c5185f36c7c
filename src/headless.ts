export { PermissionControl } from './control/permission-control.js';

export type { PermissionControlOptions } from './control/control-options.js';
export type { PermissionSnapshot } from './control/permission-control.js';
export type { Problem } from './permission/types.js';
