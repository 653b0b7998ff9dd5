import { createContext, toMatrix, toTable } from '@clustercert/core';
import { kmeans } from '@clustercert/partitioners';

const context = createContext({ seed: 7, threads: 1 });
const { labels } = await kmeans().partition(
  toMatrix(toTable([[1], [2], [8], [9]])),
  2,
  context,
);
console.log(...Array.from(labels)); // → 0 0 1 1
