import { createContext, indexRange } from '@clustercert/core';
import { describe, expect, test } from 'vitest';
import { euclideanDistances } from '../src/index.js';
import { KERNELS, NATIVE, useKernel } from './each-kernel.js';
import { directDistance, everyRow, pairwiseSums, randomMatrix, relativeGap } from './pairwise.js';

const context = createContext({ threads: 1 });

/** Two kernels that are each within this of the direct sum agree to 1e-12. */
const HALF_THE_TOLERANCE = 5e-13;

async function expectDirectSums(points, request) {
  const expected = pairwiseSums(directDistance(points), request);
  for (const kernel of KERNELS) {
    useKernel(kernel);
    const { values } = await euclideanDistances(points).sums(request, context);
    expect(relativeGap(values, expected), kernel).toBeLessThan(HALF_THE_TOLERANCE);
  }
}

describe("the kernels' sums agree to 1e-12", () => {
  const cases = {
    'under an offset of 1e12': (random) => 1e12 + random.normal(),
    'with duplicates, which are at exactly 0': (_, row, column) => Math.sin((row % 3) * 17 + column),
    'with near-duplicates': (random, row, column) =>
      Math.sin((row % 3) * 17 + column) + 1e-13 * random.normal(),
    'with tight clusters far apart': (random, row) => (row % 3) * 1e9 + 1e-5 * random.normal(),
    'with a cluster tighter than the rounding of the rest': (random, row) =>
      (row % 3) * 1e6 + 1e-14 * random.normal(),
    'with one wild row': (random, row) => (row === 100 ? 1e15 : 1) * random.normal(),
    'with columns of very different sizes': (random, _, column) =>
      10 ** ((column % 25) - 12) * random.normal(),
    'near the largest values allowed': (random) => 1e139 * random.normal(),
    'with a cluster whose squares underflow': (random, row) => (row % 3 ? 1 : 1e-147) * random.normal(),
  };
  test.each(Object.keys(cases))('%s', async (title) => {
    for (const columns of [2, 20, 200])
      await expectDirectSums(randomMatrix(121, columns, cases[title]), everyRow(121, 3));
  });

  test.each([10, 40, 700])(
    'at every degree of cancellation, pair by pair, in %i columns',
    async (columns) => {
      const pair = (random, row, column) =>
        Math.sin((row >> 2) * 17 + column) + 0.8 ** (row >> 2) * random.normal();
      await expectDirectSums(randomMatrix(160, columns, pair), everyRow(160, 160));
    },
  );

  test('over many tiles, with weights and with rows in no cluster', async () => {
    const weights = randomMatrix(1500, 1, (random) => 0.1 + random.uniform()).values;
    const request = { ...everyRow(1500, 150), weights };
    request.labels.fill(-1, 100, 300);
    await expectDirectSums(randomMatrix(1500, 12), request);
  });

  test('with clusters that span tiles', async () => {
    await expectDirectSums(randomMatrix(2600, 10), everyRow(2600, 5));
  });

  test('with almost as many clusters as rows', async () => {
    await expectDirectSums(randomMatrix(700, 12), everyRow(700, 650));
  });

  test('for a few rows of wide data', async () => {
    const request = { ...everyRow(300, 4), rows: Int32Array.of(0, 17, 18, 150, 299) };
    await expectDirectSums(randomMatrix(300, 2000), request);
  });
});

test.each([3, 20, 301])(
  'every kernel gives blocks of the direct sum bit for bit, with %i columns',
  (columns) => {
    const points = randomMatrix(2101, columns, (random) => 1e3 + random.integer(30) / 10);
    const [rows, others] = [Int32Array.of(2100, 7, 7, 0, 31, 900), indexRange(0, 2101).reverse()];
    const between = directDistance(points);
    const expected = [...rows].flatMap((row) => [...others].map((other) => between(row, other)));
    for (const kernel of KERNELS) {
      useKernel(kernel);
      const distances = euclideanDistances(points);
      const out = new Float64Array(expected.length);
      distances.block(rows, others, out);
      expect(relativeGap(out, expected), kernel).toBe(0);
      distances.block(others, rows, out);
      expect(out[2100 * 6 + 4]).toBe(between(0, 31));
    }
  },
);

describe.each(NATIVE)('%s', (kernel) => {
  test.each(['sums', 'moments'])(
    '%s are the same to the bit on one thread and on three',
    async (shortcut) => {
      useKernel(kernel);
      const distances = euclideanDistances(randomMatrix(4500, 3));
      const bytes = async (threads) => {
        const result = await distances[shortcut](everyRow(4500, 7), createContext({ threads }));
        const matrices = result.sums ? [result.sums, result.squares] : [result];
        return Buffer.concat(matrices.map(({ values }) => Buffer.from(values.buffer)));
      };
      expect((await bytes(3)).equals(await bytes(1))).toBe(true);
    },
  );
});

describe.each(KERNELS)('%s', (kernel) => {
  const sum = (options) => {
    useKernel(kernel);
    return euclideanDistances(randomMatrix(4500, 2)).sums(everyRow(4500, 2), createContext(options));
  };

  test('progress rises by steps to its total', async () => {
    const steps = [];
    await sum({ threads: 2, onProgress: ({ done, total }) => steps.push(done / total) });
    expect(steps).toEqual(steps.toSorted((a, b) => a - b));
    expect([steps[0], steps.some((step) => step > 0 && step < 1), steps.at(-1)]).toEqual([0, true, 1]);
  });

  test('cancelling stops the sums before their end', async () => {
    const controller = new AbortController();
    let reached = 0;
    const onProgress = ({ done, total }) => {
      reached = done / total;
      if (done > 0) controller.abort();
    };
    await expect(sum({ threads: 2, signal: controller.signal, onProgress })).rejects.toMatchObject({
      code: 'aborted',
    });
    expect(reached).toBeLessThan(1);
  });
});
