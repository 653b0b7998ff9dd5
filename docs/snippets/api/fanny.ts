import { fanny } from '@clustercert/baselines';
import { createContext, toTable } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';

const context = createContext();
const distances = await euclidean().prepare(
  toTable([[1], [2], [4], [8], [9]]),
  context,
);
const { memberships } = await fanny().partition(distances, 2, context);
console.log(memberships?.values[0].toFixed(2)); // → 0.93
