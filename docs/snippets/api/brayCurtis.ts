import { createContext, toTable } from '@clustercert/core';
import { brayCurtis } from '@clustercert/distances';

const table = toTable([
  { oak: 6, ash: 2 },
  { oak: 2, ash: 6 },
]);
const distances = await brayCurtis().prepare(table, createContext());
console.log(distances.between(0, 1)); // → 0.5
