import { gaussian } from '@clustercert/baselines';
import { createContext, toTable } from '@clustercert/core';

const table = toTable([1.1, 1.6, 2.0, 2.3, 3.1, 6.8, 7.4, 8.0, 8.5, 9.3].map((value) => [value]));
const { memberships, details } = await gaussian().partition(table, 2, createContext());

console.log(details?.model, details?.bic, memberships?.values);
