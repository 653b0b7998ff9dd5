import { createContext, createRandom, matrixRow } from '@clustercert/core';
import { euclideanDistances } from '@clustercert/kernels';
import { createCentreKernel } from '@clustercert/kernels/internal';
import fc from 'fast-check';
import { kmeans as oracle } from 'ml-kmeans';
import { describe, expect, test } from 'vitest';
import { KERNELS, useKernel } from '../../kernels/test/each-kernel.js';
import { growTree } from '../src/hierarchical/tree.js';
import { kmeans } from '../src/index.js';
import { lloyd } from '../src/kmeans/lloyd.js';
import { plainKernel } from '../src/kmeans/plain-kernel.js';
import { column, digits, uniformPoints } from './cases.js';

const CELLS = {
  smooth: (random) => random.normal(),
  tied: (random) => random.integer(3) / 10,
  far: (random) => 1e9 + 1e6 * random.integer(3) + 1e-5 * random.normal(),
};

const clouds = fc
  .record({
    seed: fc.nat(),
    rows: fc.oneof(fc.integer({ min: 20, max: 40 }), fc.integer({ min: 250, max: 300 })),
    columns: fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 30, max: 70 })),
    kind: fc.constantFrom(...Object.keys(CELLS)),
  })
  .map(({ seed, rows, columns, kind }) => {
    const random = createRandom(seed);
    const values = new Float64Array(rows * columns).map(() => CELLS[kind](random));
    return {
      points: { rows, columns, values },
      weights: new Float64Array(rows).map(() => 0.1 + random.uniform()),
    };
  });

const noPause = async () => {};
const firstRows = ({ values, columns }, k) => values.slice(0, k * columns);

/** Seed, labels, cost and iterations, as version 0.1.0 gave them. */
const RELEASED = [
  [1, '121345635357363112653761753633237225337726477275567674255427', 0.7277222222222222, 4],
  [2, '123425264643616332254313356166765275665371433234425132244473', 0.6277893772893776, 3],
  [3, '121345465637616112253711756166267725667724377273347174233427', 0.6784615384615389, 4],
] as const;

describe.each(KERNELS)('%s', (kernel) => {
  test("Lloyd's iterations with bounds follow those of ml-kmeans", async () => {
    useKernel(kernel);
    const points = uniformPoints(600, 5);
    const rows = Array.from({ length: 600 }, (_, row) => [...matrixRow(points, row)]);
    for (const maxIterations of [1, 2, 5, 100]) {
      const centres = firstRows(points, 11);
      const fit = await lloyd(
        { points, maxIterations, tolerance: 0 },
        createCentreKernel(points),
        centres,
        noPause,
      );
      const expected = oracle(rows, 11, { initialization: rows.slice(0, 11), maxIterations, tolerance: 0 });
      expect([...fit.labels]).toEqual(expected.clusters);
      expect([...centres]).toEqual(expected.centroids.flat());
    }
  });

  test('a row within its bound is measured to no other centre, and a drift brings it back', () => {
    useKernel(kernel);
    const { sweep } = createCentreKernel(column(0, 10));
    const run = (drift) => {
      const pass = {
        centres: Float64Array.of(1, 8),
        drifts: Float64Array.of(drift, 0),
        labels: Int32Array.of(0, 0),
        nearest: new Int32Array(2),
        // The second bound is false, so that a skip shows.
        bounds: Float64Array.of(8, 12),
        totals: new Float64Array(2),
        sizes: new Float64Array(2),
      };
      return [sweep(pass), ...pass.nearest, ...pass.bounds];
    };
    expect(run(2)).toEqual([82, 0, 0, 6, 10]);
    expect(run(3)).toEqual([82, 0, 1, 5, expect.closeTo(9, 7)]);
  });

  test('a cluster that loses its rows takes the row farthest from its centre, even in the last iteration', async () => {
    useKernel(kernel);
    const points = column(0, 1, 5, 20);
    const problem = { points, maxIterations: 1, tolerance: 0 };
    const fit = await lloyd(problem, createCentreKernel(points), Float64Array.of(0, 100, 200), noPause);
    expect([digits(fit.labels), fit.cost]).toEqual(['1132', expect.closeTo(0.5, 12)]);
  });

  test('a seed keeps giving the partition of the first release, on data full of ties', async () => {
    useKernel(kernel);
    const points = uniformPoints(60, 3);
    const values = points.values.map((value) => Math.round(4 * value) / 10);
    for (const [seed, ...expected] of RELEASED) {
      const { labels, details } = await kmeans({ starts: 2 }).partition(
        { ...points, values },
        7,
        createContext({ seed }),
      );
      expect([digits(labels), details.cost, details.iterations]).toEqual(expected);
    }
  });
});

test('every kernel takes the steps of plain k-means bit for bit, with ties, weights and empty clusters', async () => {
  const property = fc.asyncProperty(
    clouds,
    fc.integer({ min: 2, max: 18 }),
    fc.boolean(),
    async (cloud, k, weighted) => {
      const { points } = cloud;
      const problem = {
        points,
        weights: weighted ? cloud.weights : undefined,
        maxIterations: 12,
        tolerance: 0,
      };
      const run = async (loops) => {
        const squares = new Float64Array(5 * points.rows);
        loops.squaresFrom(Int32Array.of(3, 0, 3, 19, 7), squares);
        return JSON.stringify([squares, await lloyd(problem, loops, firstRows(points, k), noPause)]);
      };
      const expected = await run(await plainKernel(problem));
      for (const kernel of KERNELS) {
        useKernel(kernel);
        expect(await run(createCentreKernel(points, problem.weights)), kernel).toBe(expected);
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test("every kernel makes the same merges under Ward's linkage, with ties and weights, on any threads", async () => {
  const property = fc.asyncProperty(clouds, fc.boolean(), async ({ points, weights }, weighted) => {
    const trees = new Set();
    for (const [at, kernel] of KERNELS.entries()) {
      useKernel(kernel);
      const threaded = createContext({ threads: 1 + at });
      const distances = euclideanDistances(points);
      trees.add(
        JSON.stringify(
          await growTree(distances, 'ward.D2', 'centroid-chain', threaded, weighted ? weights : undefined),
        ),
      );
    }
    expect(trees.size).toBe(1);
  });
  await fc.assert(property, { seed: 1, numRuns: 20 });
});
