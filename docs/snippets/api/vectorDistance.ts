import { createContext, toTable } from '@clustercert/core';
import { vectorDistance } from '@clustercert/distances';

const gapInTotals = vectorDistance((a, b) =>
  Math.abs(a[0] + a[1] - b[0] - b[1]),
);

const table = toTable([
  { x: 1, y: 2 },
  { x: 5, y: 4 },
]);
const distances = await gapInTotals.prepare(table, createContext());
console.log(distances.between(0, 1)); // → 6
