import type { Distances } from '@clustercert/core';
import { mismatchDistances } from '@clustercert/kernels';
import { sumsByColumn } from './sums/by-column.js';

/** The share of columns whose codes differ, where no cell is missing. Its sums come from counts alone. */
export function completeMismatches(size: number, codes: readonly Int32Array[]): Distances {
  const columns = codes.map((cells) => ({ cells, weight: 1 }));
  return {
    ...mismatchDistances(size, codes, { sqrt: false }),
    sums: (request, context) => sumsByColumn(columns, columns.length, request, context),
    sumsAcceptWeights: true,
  };
}
