import { defineMethod } from '@clustercert/core';
import { meetWorker } from './tasks.js';

export const module = import.meta.url;

/** Splits the rows at a distance from the first. */
export const cut = defineMethod({
  kind: 'partitioner',
  name: 'cut-off',
  description: 'Near the first row, or not',
  options: { radius: { type: 'number', default: 1 } },
  create: ({ radius }) => ({
    needs: 'distances',
    partition: ({ size, between }) => ({
      labels: Array.from({ length: size }, (_, row) => Number(between(0, row) > radius)),
    }),
  }),
});

/** Splits coordinates by the sign of the first, once a worker has joined in. */
export function sign({ flag }) {
  return {
    name: 'sign',
    needs: 'coordinates',
    async partition({ rows, columns, values }, _k, context) {
      await meetWorker(flag, context);
      return { labels: Array.from({ length: rows }, (_, row) => Number(values[row * columns] > 0)) };
    },
  };
}

export default () => ({ name: 'cuts', contract: 1, methods: [cut] });
