import {
  type Awaitable,
  createContext,
  type Distances,
  indexRange,
  type Matrix,
  type SumsRequest,
} from '@clustercert/core';
import { applies, demand } from './check.js';
import { snapshot } from './conduct.js';
import { everyPair, plainDistances } from './data/points.js';
import { shuffled } from './data/tables.js';
import { demandClose, square, tabulate } from './numbers.js';
import { unevenCounts } from './weights.js';

/** What core asks for: everyone; a shard; noise or a sample, with a cluster left empty; and one new row. */
function requests(size: number): SumsRequest[] {
  const everyone = indexRange(0, size);
  const labels = shuffled(size).map((place) => place % 3);
  return [
    { labels, k: 3, rows: everyone },
    { labels, k: 3, rows: everyone.filter((row) => row % 4 === 1) },
    { labels: shuffled(size).map((place) => [0, 1, 3, -1][place % 4]), k: 4, rows: everyone },
    { labels: labels.with(-1, -1), k: 3, rows: Int32Array.of(size - 1) },
  ];
}

/** The sums of the distances raised to a power, pair by pair. */
export function slowSums(distances: Distances, { labels, k, rows, weights }: SumsRequest, power = 1): Matrix {
  return tabulate(rows.length, k, (at, cluster) =>
    labels.reduce(
      (sum, label, other) =>
        label === cluster ? sum + (weights?.[other] ?? 1) * distances.between(rows[at], other) ** power : sum,
      0,
    ),
  );
}

async function forEachRequest(size: number, test: (request: SumsRequest) => Promise<void>): Promise<void> {
  for (const request of requests(size)) {
    const before = snapshot(request);
    await test(request);
    demand(snapshot(request) === before, 'the request has changed. Work on a copy');
  }
}

const asRow = (values: Float64Array): Matrix => ({ rows: 1, columns: values.length, values });

/** For each shortcut, a test that it agrees with `between` wherever it is offered. */
export const SHORTCUTS: Record<string, (distances: Distances) => Awaitable<void>> = {
  block(distances) {
    applies(distances.block, 'it offers no block');
    const [everyone, mixed] = [indexRange(0, distances.size), shuffled(distances.size)];
    for (const [rows, columns] of [
      [everyone, everyone],
      [mixed.subarray(2, 7), mixed.subarray(3)],
      [Int32Array.of(1), Int32Array.of(0)],
    ]) {
      const expected = tabulate(rows.length, columns.length, (r, c) =>
        distances.between(rows[r], columns[c]),
      );
      // Core reuses one buffer, which may hold old values and be longer than the block.
      const out = new Float64Array(expected.values.length + 3).fill(Number.NaN);
      distances.block(rows, columns, out);
      demandClose({ ...expected, values: out.subarray(0, -3) }, expected, 'cells of a block');
    }
  },
  sums: (distances) =>
    forEachRequest(distances.size, async (request) => {
      applies(distances.sums, 'it offers no sums');
      demandClose(await distances.sums(request, createContext()), slowSums(distances, request), 'sums');
      if (!distances.sumsAcceptWeights) return;
      const weighted = { ...request, weights: unevenCounts(distances.size).values.map((count) => count / 3) };
      demandClose(
        await distances.sums(weighted, createContext()),
        slowSums(distances, weighted),
        'weighted sums',
      );
    }),
  moments: (distances) =>
    forEachRequest(distances.size, async (request) => {
      applies(distances.moments, 'it offers no moments');
      const { sums, squares } = await distances.moments(request, createContext());
      demandClose(sums, slowSums(distances, request), 'sums');
      demandClose(squares, slowSums(distances, request, 2), 'sums of squares');
    }),
  condensed(distances) {
    applies(distances.condensed, 'it offers no condensed pairs');
    demandClose(asRow(distances.condensed), asRow(everyPair(distances)), 'pairs');
  },
  coordinates(distances) {
    applies(distances.coordinates, 'it offers no coordinates');
    demandClose(square(plainDistances(distances.coordinates)), square(distances), "points' distances");
  },
};
