import { defineMethod, matrixRow, toMatrix } from '@clustercert/core';

export const capped = defineMethod({
  kind: 'dissimilarity',
  name: 'capped',
  description: 'The sum of absolute differences, each cut off at a cap',
  options: {
    cap: { type: 'number', above: 0, default: 1, description: 'The most that one column can add' },
  },
  create: ({ cap }) => ({
    accepts: 'numeric',
    metric: true,
    prepare(table) {
      const points = toMatrix(table);
      return {
        size: table.size,
        between(i, j) {
          const [a, b] = [matrixRow(points, i), matrixRow(points, j)];
          return a.reduce((sum, value, column) => sum + Math.min(cap, Math.abs(value - b[column])), 0);
        },
      };
    },
  }),
});

export default function plugin() {
  return { name: 'clustercert-plugin-capped', contract: 1, methods: [capped] };
}
