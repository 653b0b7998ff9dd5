import { assess, createContext, toTable } from '@clustercert/core';
import { expect, it } from 'vitest';
import { dtw, farthestFirst, neighbours, smoothing } from '../src/index.js';

const warped = (options, ...rows) => dtw(options).prepare(toTable(rows), createContext()).between(0, 1);
const line = (points) => ({ size: points.length, between: (i, j) => Math.abs(points[i] - points[j]) });

it('dtw undoes a shift that fits its window', () => {
  const rows = [
    [0, 3, 0, 0, 0],
    [0, 0, 0, 3, 0],
  ];
  expect([undefined, 2, 1, 0].map((window) => warped({ window }, ...rows))).toEqual([0, 0, 6, 6]);
});

it('dtw adds up the cheapest path', () => {
  // 1 goes with 2, then 3 with 2, 4 with 5 and 9 with 8. No value has a match nearer than 1.
  expect(warped({}, [1, 3, 4, 9], [2, 2, 5, 8])).toBe(1 + 1 + 1 + 1);
});

it('farthest-first makes no more clusters than there are distinct rows', async () => {
  const { labels, medoids } = await farthestFirst().partition(line([0, 0, 5, 5, 5]), 3, createContext());
  expect([new Set(labels).size, medoids.length]).toEqual([2, 2]);
});

it('neighbours counts votes, ties included, and shares out a spare one', async () => {
  const labels = ['a', 'a', 'a', 'b', 'b'];
  const { rows } = await assess(line([0, 1, 2, 4, 9]), { labels, scorer: neighbours({ count: 2 }) });
  expect(rows[0].certainty).toBeCloseTo(2.5 / 3, 12);
  // From 2, the rows at 0 and 4 tie for second place.
  expect(rows[2].certainty).toBeCloseTo(2.5 / 4, 12);
});

it("smoothing mixes in each cluster's share of the rows", async () => {
  const options = { labels: ['a', 'a', 'a', 'b', 'b'], scorer: neighbours({ count: 2 }) };
  const calibrate = smoothing({ exponent: 2, weight: 0.1 });
  const { rows } = await assess(line([0, 1, 2, 4, 9]), { ...options, calibrate });
  // The votes are 2.5 and 0.5, and cluster a has 3 of the 5 rows.
  expect(rows[0].certainty).toBeCloseTo(0.9 * (25 / 26) + 0.1 * 0.6, 12);
});
