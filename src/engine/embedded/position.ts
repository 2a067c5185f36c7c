import { passFor } from './built-ins.js';
import type { Coordinates } from './coordinates.js';

export const PERMISSION_DENIED = 1;
export const POSITION_UNAVAILABLE = 2;
export const TIMEOUT = 3;

function readOnly<Fields extends object>(prototype: object, fields: Fields): Readonly<Fields> {
  return Object.freeze(Object.setPrototypeOf({ ...fields }, prototype) as Fields);
}

const coordinatesPrototype = passFor('GeolocationCoordinates', {
  toJSON(this: Coordinates): Coordinates {
    return { ...this };
  },
});

const positionPrototype = passFor('GeolocationPosition', {
  toJSON(this: GeolocationPosition): object {
    return { timestamp: this.timestamp, coords: { ...this.coords } };
  },
});

const errorPrototype = passFor('GeolocationPositionError', {
  PERMISSION_DENIED,
  POSITION_UNAVAILABLE,
  TIMEOUT,
});

export function createPosition(coordinates: Coordinates): GeolocationPosition {
  const coords = readOnly(coordinatesPrototype, coordinates);
  return readOnly(positionPrototype, { coords, timestamp: Date.now() }) as GeolocationPosition;
}

export function createError(code: number, message: string): GeolocationPositionError {
  return readOnly(errorPrototype, { code, message }) as GeolocationPositionError;
}
