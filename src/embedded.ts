import { showScriptPrompt } from './control/script-prompt.js';
import { useScriptPrompt } from './engine/embedded/script-requests.js';
import { PermissionProvider } from './provider/permission-provider.js';

export { PermissionProvider };
export { EmbeddedEngine } from './engine/embedded/embedded-engine.js';
export { BrowserSource, RouteSource, SettableSource } from './engine/embedded/sources.js';

export type { PositionInit } from './engine/embedded/coordinates.js';
export type { EmbeddedDescriptor, EmbeddedPermissionName } from './engine/embedded/descriptor.js';
export type { EmbeddedEngineOptions } from './engine/embedded/options.js';
export type { EmbeddedPermissions } from './engine/embedded/permissions.js';
export type { PromptAnswer, PromptHandler, PromptRequest } from './engine/embedded/prompt-queue.js';
export type { GrantStorage } from './engine/embedded/saved-grants.js';
export type { Chooser } from './engine/embedded/script-requests.js';
export type { PositionReceiver, PositionSource, RouteOptions } from './engine/embedded/sources.js';

useScriptPrompt(showScriptPrompt);

if (typeof customElements === 'object' && !customElements.get('permission-provider')) {
  customElements.define('permission-provider', PermissionProvider);
}
