import { install } from './polyfill/install.js';

export type {
  HTMLCameraElement,
  HTMLMicrophoneElement,
  HTMLUserMediaElement,
} from './polyfill/media-types.js';
export type { HTMLGeolocationElement, HTMLPermissionElement } from './polyfill/types.js';

const upgradeIn = install();

/**
 * Upgrades the polyfilled tags in a tree at once, and those added to it
 * later. The document needs no call; a shadow root needs one.
 */
export function upgrade(root: Document | DocumentFragment | Element): void {
  if (typeof root?.querySelectorAll !== 'function') {
    throw new TypeError('upgrade takes a shadow root, an element or a document.');
  }
  upgradeIn?.(root);
}
