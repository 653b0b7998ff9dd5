import { createMatrix, type Matrix } from '@clustercert/core';

/** The Earth's mean radius in kilometres. */
const RADIUS = 6371;
const DEGREE = Math.PI / 180;

/** A place is a unit vector, followed by its latitude and longitude in degrees. */
const WIDTH = 5;
const LATITUDE = 3;
const LONGITUDE = 4;

/** Within about 6 km of a place or of its antipode, the rounding in unit vectors would cost over three digits. */
const NEAR = 1e-6;

/** Exactly 0 at the poles, where longitude means nothing. */
function cosineOf(latitude: number): number {
  return Math.sin((90 - Math.abs(latitude)) * DEGREE);
}

export function toPlaces(latitudes: Float64Array, longitudes: Float64Array): Matrix {
  const places = createMatrix(latitudes.length, WIDTH);
  for (const [row, latitude] of latitudes.entries()) {
    const longitude = longitudes[row];
    const fromAxis = cosineOf(latitude);
    const [x, y] = [fromAxis * Math.cos(longitude * DEGREE), fromAxis * Math.sin(longitude * DEGREE)];
    places.values.set([x, y, Math.sin(latitude * DEGREE), latitude, longitude], row * WIDTH);
  }
  return places;
}

/** The haversine formula, in radians. It keeps every digit for places that are close, but not for antipodes. */
function shortAngle(from: number, to: number, turn: number): number {
  const north = Math.sin(((from - to) * DEGREE) / 2);
  const east = Math.sin(((turn - 360 * Math.round(turn / 360)) * DEGREE) / 2);
  return 2 * Math.asin(Math.sqrt(north * north + cosineOf(from) * cosineOf(to) * east * east));
}

/** The kilometres between two places. Most pairs need only the chord between their vectors, and one arcsine. */
export function greatCircle({ values }: Matrix, i: number, j: number): number {
  const a = i * WIDTH;
  const b = j * WIDTH;
  const x = values[a] - values[b];
  const y = values[a + 1] - values[b + 1];
  const z = values[a + 2] - values[b + 2];
  const square = x * x + y * y + z * z;
  if (square > NEAR && square < 4 - NEAR) return 2 * RADIUS * Math.asin(Math.sqrt(square) / 2);
  const from = values[a + LATITUDE];
  const to = values[b + LATITUDE];
  const turn = Math.abs(values[a + LONGITUDE] - values[b + LONGITUDE]);
  return RADIUS * (square <= NEAR ? shortAngle(from, to, turn) : Math.PI - shortAngle(from, -to, turn - 180));
}
