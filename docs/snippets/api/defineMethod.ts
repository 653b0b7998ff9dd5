import { assess, defineMethod } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';

const inverse = defineMethod({
  kind: 'scorer',
  name: 'inverse',
  description: 'One over the mean distance plus an offset',
  options: { offset: { type: 'number', above: 0, default: 1 } },
  create: ({ offset }) => ({
    affinities: ({ means }) => ({
      ...means,
      values: means.values.map((mean) => 1 / (mean + offset)),
    }),
  }),
});

const { rows } = await assess([[1], [2], [8], [9]], {
  dissimilarity: euclidean(),
  labels: [1, 1, 2, 2],
  scorer: inverse({ offset: 0.5 }),
});
console.log(rows[0].certainty?.toFixed(2)); // → 0.84
