import { defineMethod } from '@clustercert/core';
import { euclideanDistances, toSharedMatrix } from '@clustercert/kernels';

/** The straight-line distance between rows of numbers. */
export const euclidean = defineMethod({
  kind: 'dissimilarity',
  name: 'euclidean',
  description: 'The straight-line distance between rows of numbers',
  create: () => ({
    accepts: 'numeric',
    metric: true,
    prepare: (table) => euclideanDistances(toSharedMatrix(table)),
  }),
});
