import { createMatrix, defineMethod, type Matrix, type ScorerInput } from '@clustercert/core';

function affinities({ means: { rows, columns, values } }: ScorerInput): Matrix {
  const similarities = createMatrix(rows, columns);
  for (let start = 0; start < values.length; start += columns) {
    let least = Number.POSITIVE_INFINITY;
    for (let cell = start; cell < start + columns; cell++) least = Math.min(least, values[cell]);
    // Scaling 1 / h by the least h gives the limit at h = 0: the clusters at zero share everything.
    for (let cell = start; cell < start + columns; cell++) {
      similarities.values[cell] = values[cell] === least ? 1 : least / values[cell];
    }
  }
  return similarities;
}

/** The reciprocal of the mean dissimilarity to each cluster (Liu and Graham, equation 2). */
export const dissimilarity = defineMethod({
  kind: 'scorer',
  name: 'dissimilarity',
  description: 'The reciprocal of the mean distance to each cluster',
  create: () => ({ acceptsWeights: true, affinities }),
});
