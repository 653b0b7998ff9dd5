import { createContext, toTable } from '@clustercert/core';
import { gower } from '@clustercert/distances';

const table = toTable([
  { age: 20, smoker: 'no' },
  { age: 40, smoker: 'yes' },
  { age: 60, smoker: null },
]);
const distances = await gower().prepare(table, createContext());
console.log(distances.between(0, 1)); // → 0.75
