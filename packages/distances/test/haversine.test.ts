import { assess, createContext, toTable } from '@clustercert/core';
import { largestGap } from '@clustercert/fixtures';
import { expect, test } from 'vitest';
import { haversine } from '../src/index.js';
import { pairs, prepare } from './prepare.js';

const places = [
  [51.5, -0.13],
  [-33.87, 151.21],
  [64.15, -21.94],
  [-16.5, -179.9],
];
/** scikit-learn's haversine_distances, times 6,371. */
const expected = [
  16994.6119433101, 1890.4703274009514, 16123.210946390942, 16615.594246551824, 3469.8294078627378,
  14457.99442759195,
];
const KILOMETRES_PER_DEGREE = (6371 * Math.PI) / 180;

const between = async (from, to) => (await pairs(haversine(), [from, to]))[0];

test.each([
  ['latitude', 'longitude'],
  ['LAT', 'Long'],
  ['pickup_lat', 'pickup_lng'],
  ['decimalLatitude', 'decimalLongitude'],
  ['y', 'x'],
  ['lat', 'plate'],
])("columns %s and %s give scikit-learn's distances, in either order", async (north, east) => {
  const inOrder = places.map(([latitude, longitude]) => ({ [north]: latitude, [east]: longitude }));
  const reversed = places.map(([latitude, longitude]) => ({ [east]: longitude, [north]: latitude }));
  for (const rows of [inOrder, reversed])
    expect(largestGap(await pairs(haversine(), rows), expected)).toBeLessThan(1e-10);
});

test('columns with other names are latitude and then longitude, with a warning', async () => {
  const warnings = [];
  const distances = await haversine().prepare(toTable(places), createContext({}, warnings));
  expect(distances.between(0, 1)).toBeCloseTo(expected[0], 9);
  expect(warnings).toEqual([expect.stringContaining('took column "V1" as latitude')]);
});

test('scaling is refused, since scaled degrees are no places', async () => {
  const scorer = { name: 'means', affinities: ({ means }) => means };
  const attempt = assess(places, { dissimilarity: haversine(), labels: [1, 1, 2, 2], scorer, scale: true });
  await expect(attempt).rejects.toThrow(/haversine.*`scale/);
});

test('one place written in two ways is at exactly 0', async () => {
  expect(await between([90, 10], [90, -75])).toBe(0);
  expect(await between([12, 180], [12, -180])).toBe(0);
  expect(await between([12, 350], [12, -10])).toBe(0);
});

test.each([2 ** -3, 2 ** -5, 2 ** -20, 2 ** -40])(
  'a step of %d degrees keeps its digits, near a place and near its antipode',
  async (step) => {
    const length = step * KILOMETRES_PER_DEGREE;
    expect((await between([40, 25], [40 + step, 25])) / length).toBeCloseTo(1, 11);
    expect((await between([0, 180 - step], [0, -180 + step])) / length).toBeCloseTo(2, 11);
    expect(await between([40, 25], [-40 + step, -155])).toBeCloseTo(180 * KILOMETRES_PER_DEGREE - length, 8);
  },
);

test.each([
  [{ lon: 10, lat: 90.5 }, 'latitude must be from -90 to 90 degrees, but row "1", column "lat" is 90.5'],
  [{ lon: 4500, lat: 9 }, 'longitude must be from -360 to 360'],
  [{ depth: 3, lon: 1, lat: 2 }, '`columns: ["lat","lon"]`'],
  [{ lat: 2 }, 'the data has 1 column'],
  [{ start_lat: 1, end_lat: 2 }, 'both named as latitudes'],
])('%j is refused', async (row, message) => {
  await expect(prepare(haversine(), [row, row])).rejects.toThrow(message);
});
