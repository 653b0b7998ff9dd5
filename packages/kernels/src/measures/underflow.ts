import { type Distances, type Matrix, matrixRow, type SumsRequest } from '@clustercert/core';

/** A distance above this has lost nothing to underflow in its squares, and nor has a sum of distances. */
const TINY = 1e-140;

/** Whether two of the values could differ by a tiny amount. They are at least 2⁻⁵³ of the smaller apart. */
export function mayUnderflow(values: Float64Array): boolean {
  for (let cell = 0; cell < values.length; cell++) {
    if (Math.abs(values[cell]) < TINY * 2 ** 53 && values[cell] !== 0) return true;
  }
  return false;
}

/** Distances that take any tiny result again from `tinyDistance`. Only data with tiny values pays for this. */
export function mendUnderflow(rough: Distances, tinyDistance: Distances['between']): Distances {
  const { size, block, sums, moments } = rough;
  const between = (i: number, j: number): number => {
    const distance = rough.between(i, j);
    return distance < TINY ? tinyDistance(i, j) : distance;
  };
  if (!block || !sums || !moments) return { size, between };

  const mend = (totals: Matrix, { labels, rows, weights }: SumsRequest): Matrix => {
    const occupied = [...new Set(labels)].filter((label) => label >= 0);
    for (const [at, row] of rows.entries()) {
      const line = matrixRow(totals, at);
      if (occupied.every((cluster) => line[cluster] >= TINY)) continue;
      line.fill(0);
      for (let other = 0; other < size; other++)
        if (labels[other] >= 0) line[labels[other]] += (weights?.[other] ?? 1) * between(row, other);
    }
    return totals;
  };
  return {
    size,
    between,
    block(rows, columns, out) {
      block(rows, columns, out);
      for (let cell = 0; cell < rows.length * columns.length; cell++) {
        if (out[cell] < TINY)
          out[cell] = between(rows[Math.floor(cell / columns.length)], columns[cell % columns.length]);
      }
    },
    sums: async (request, context) => mend(await sums(request, context), request),
    sumsAcceptWeights: rough.sumsAcceptWeights,
    async moments(request, context) {
      const both = await moments(request, context);
      mend(both.sums, request);
      return both;
    },
  };
}
