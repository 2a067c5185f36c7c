import { isObject } from './descriptor.js';

/** A place, in the units of `GeolocationCoordinates`, which fits this type. */
export interface PositionInit {
  readonly latitude: number;
  readonly longitude: number;
  /** In metres; 10 if left out. */
  readonly accuracy?: number;
  readonly altitude?: number | null;
  readonly altitudeAccuracy?: number | null;
  readonly heading?: number | null;
  readonly speed?: number | null;
}

export type Coordinates = Required<PositionInit>;

const DEFAULT_ACCURACY = 10;

/** Checks and copies a place. Errors name the field, and never the value, which may be private. */
export function toCoordinates(place: unknown, label = 'position'): Coordinates {
  if (!isObject(place)) {
    throw new TypeError(`${label} must be an object with a latitude and a longitude, or null`);
  }
  const required = (field: keyof Coordinates, min: number, max = Infinity): number => {
    const value = place[field];
    if (typeof value !== 'number' || !Number.isFinite(value)) {
      throw new TypeError(`${label}.${field} must be a finite number`);
    }
    if (value < min || value > max) {
      const range = max === Infinity ? `at least ${min}` : `between ${min} and ${max}`;
      throw new RangeError(`${label}.${field} must be ${range}`);
    }
    return value;
  };
  const optional = (field: keyof Coordinates, min: number, max?: number): number | null =>
    place[field] === undefined || place[field] === null ? null : required(field, min, max);

  const latitude = required('latitude', -90, 90);
  const longitude = required('longitude', -180, 180);
  const speed = optional('speed', 0);
  const heading = Number.isNaN(place.heading) ? null : optional('heading', 0, 360);
  if (heading === 360) throw new RangeError(`${label}.heading must be less than 360`);
  return {
    accuracy: optional('accuracy', 0) ?? DEFAULT_ACCURACY,
    latitude,
    longitude,
    altitude: optional('altitude', -Infinity),
    altitudeAccuracy: optional('altitudeAccuracy', 0),
    // The specification gives a device that stands still no direction.
    heading: speed === 0 ? NaN : heading,
    speed,
  };
}

/** A device's reading is not refused for a detail: what is out of range wraps, or is unknown. */
export function normalizeReading(reading: unknown): Coordinates {
  if (!isObject(reading)) return toCoordinates(reading);
  const known = (value: unknown, min = -Infinity): number | null =>
    Number.isFinite(value) && (value as number) >= min ? (value as number) : null;
  const wrap = (degrees: number, from: number): number =>
    degrees < from || degrees >= from + 360
      ? ((((degrees - from) % 360) + 360) % 360) + from
      : degrees;
  const longitude = known(reading.longitude);
  // Phones say -1 for a direction that they do not know.
  const heading = reading.heading === -1 ? null : known(reading.heading);
  return toCoordinates({
    latitude: reading.latitude,
    longitude: longitude && longitude !== 180 ? wrap(longitude, -180) : longitude,
    accuracy: known(reading.accuracy, 0),
    altitude: known(reading.altitude),
    altitudeAccuracy: known(reading.altitudeAccuracy, 0),
    heading: heading && wrap(heading, 0),
    speed: known(reading.speed, 0),
  });
}

export function samePlace(one: Coordinates, other: Coordinates): boolean {
  return JSON.stringify(one) === JSON.stringify(other);
}
