import { createContext, toCondensed, toTable } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';

const context = createContext();
const distances = await euclidean().prepare(toTable([[0], [3], [7]]), context);
const pairs = await toCondensed(distances, context, 'Use fewer rows');
console.log(pairs.join(' ')); // → 3 7 4
