import type { Access, PermissionType } from '../../permission/features.js';

export function trackKind(type: PermissionType): 'video' | 'audio' {
  return type === 'camera' ? 'video' : 'audio';
}

/** The page's constraints, held to exactly the devices that the label names. */
export function constraintsFor(
  access: Access,
  page: MediaStreamConstraints,
): MediaStreamConstraints {
  const constraints: MediaStreamConstraints = {};
  access.types.forEach((type, index) => {
    const track = {
      ...(!index && access.deviceid && { deviceId: { exact: access.deviceid } }),
      ...(!index && access.pantiltzoom && { pan: true, tilt: true, zoom: true }),
      ...(page[trackKind(type)] as MediaTrackConstraints),
    };
    constraints[trackKind(type)] = Object.keys(track).length ? track : true;
  });
  return constraints;
}
