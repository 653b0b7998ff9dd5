import { matrixRow } from '@clustercert/core';
import { squaredDistance } from '@clustercert/core/internal';
import type { CentreKernel } from '@clustercert/kernels/internal';
import type { Cloud } from './problem.js';

/** The loops of k-means where there is no WebAssembly. ml-kmeans finds the nearest centres, and keeps no bounds. */
export async function plainKernel({ points, weights }: Cloud): Promise<CentreKernel> {
  const { kmeans } = await import('ml-kmeans');
  const { rows: size, columns, values } = points;
  const toArrays = (cells: Float64Array, rows: number): number[][] =>
    Array.from({ length: rows }, (_, row) => [...matrixRow({ rows, columns, values: cells }, row)]);
  const arrays = toArrays(values, size);
  return {
    squaresFrom(rows, out) {
      for (const [at, from] of rows.entries()) {
        for (let row = 0; row < size; row++)
          out[at * size + row] = squaredDistance(values, values, columns, from * columns, row * columns);
      }
    },
    sweep({ centres, labels, nearest, totals, sizes }) {
      const initialization = toArrays(centres, sizes.length);
      nearest.set(kmeans(arrays, sizes.length, { initialization, maxIterations: 1 }).clusters);
      totals.fill(0);
      sizes.fill(0);
      let cost = 0;
      for (let row = 0; row < size; row++) {
        const weight = weights?.[row] ?? 1;
        cost += weight * squaredDistance(values, centres, columns, row * columns, labels[row] * columns);
        sizes[nearest[row]] += weight;
        for (let column = 0; column < columns; column++)
          totals[nearest[row] * columns + column] += weight * arrays[row][column];
      }
      return cost;
    },
  };
}
