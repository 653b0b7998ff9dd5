import {
  type CalibratorInput,
  createMatrix,
  defineMethod,
  type Matrix,
  type Placement,
} from '@clustercert/core';

/** Each cluster's share of the individuals that are in any. */
function clusterShares({ labels, k, weights }: CalibratorInput): number[] {
  const sizes = new Array<number>(k).fill(0);
  for (const [row, label] of labels.entries()) if (label >= 0) sizes[label] += weights?.values[row] ?? 1;
  const total = sizes.reduce((sum, size) => sum + size);
  return sizes.map((size) => size / total);
}

function forEveryRow({ rows, k }: Placement, shares: readonly number[]): Matrix {
  const matrix = createMatrix(rows.length, k);
  for (let row = 0; row < rows.length; row++) matrix.values.set(shares, row * k);
  return matrix;
}

/**
 * Label smoothing: with probability `weight`, a row's measurements are taken to say nothing, and it belongs to
 * each cluster as often as any row does. However large the exponent, no cluster is then ruled out.
 */
export const smoothing = defineMethod({
  kind: 'calibrator',
  name: 'smoothing',
  description: "Mixes the clusters' sizes into every row's probabilities, so that none reaches 0 or 1",
  options: {
    exponent: { type: 'number', above: 0, default: 1, description: "The exponent of the scorer's part" },
    weight: { type: 'number', min: 0, max: 1, default: 0.05, description: 'How much the sizes count' },
  },
  create: ({ exponent, weight }) => ({
    acceptsWeights: true,
    // The sizes come from `labels`, which is whole in every shard.
    shardable: true,
    calibrate(input) {
      const shares = clusterShares(input);
      return { exponent, blend: { shares: forEveryRow(input, shares), weight }, state: shares };
    },
    predict: (input) => forEveryRow(input, input.state as number[]),
  }),
});
