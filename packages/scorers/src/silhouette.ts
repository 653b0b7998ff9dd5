import { createMatrix, defineMethod, type Matrix, type ScorerInput } from '@clustercert/core';

function affinities({ means: { rows, columns, values } }: ScorerInput): Matrix {
  const shifted = createMatrix(rows, columns);
  for (let start = 0; start < values.length; start += columns) {
    let least = Number.POSITIVE_INFINITY;
    let second = Number.POSITIVE_INFINITY;
    for (let cell = start; cell < start + columns; cell++) {
      const mean = values[cell];
      if (mean < second) second = Math.max(mean, least);
      if (mean < least) least = mean;
    }
    for (let cell = start; cell < start + columns; cell++) {
      const a = values[cell];
      const b = a === least ? second : least;
      // 1 + (b − a) / max(a, b), in a form that keeps its digits when a is far above b.
      if (a === b) shifted.values[cell] = 1;
      else shifted.values[cell] = a < b ? 2 - a / b : b / a;
    }
  }
  return shifted;
}

/** One plus the silhouette that the individual would have in each cluster (Liu and Graham, equation 1). */
export const silhouette = defineMethod({
  kind: 'scorer',
  name: 'silhouette',
  description: 'One plus the silhouette that the row would have in each cluster',
  create: () => ({ acceptsWeights: true, affinities }),
});
