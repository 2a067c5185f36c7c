import type { PermissionType } from '../../permission/features.js';

/**
 * Firefox and WebKit call a permission `denied` both when the person has blocked it and when the
 * embedding page has not delegated it. This tells the two apart, and never prompts.
 */
export async function isWithheld(type: PermissionType): Promise<boolean> {
  if (type === 'camera' || type === 'microphone') {
    // Permissions Policy hides the devices. A block only hides their names.
    const devices = await navigator.mediaDevices.enumerateDevices();
    return !devices.some(({ kind }) => kind === (type === 'camera' ? 'videoinput' : 'audioinput'));
  }
  // Firefox gives no sign. By default it forgets a block on reload, so the page is the likelier cause.
  if (type !== 'geolocation' || /Firefox/.test(navigator.userAgent)) return true;
  return new Promise((resolve) => {
    navigator.geolocation.getCurrentPosition(
      () => resolve(false),
      ({ message }) => resolve(/origin/i.test(message)),
    );
  });
}
