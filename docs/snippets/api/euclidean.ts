import { createContext, toTable } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';

const table = toTable([
  { x: 0, y: 0 },
  { x: 3, y: 4 },
]);
const distances = await euclidean().prepare(table, createContext());
console.log(distances.between(0, 1)); // → 5
