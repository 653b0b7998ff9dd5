import { createContext, toTable } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { pam } from '@clustercert/partitioners';

const context = createContext();
const distances = await euclidean().prepare(toTable([[0], [1], [3], [10], [12], [13]]), context);
const { labels, medoids, details } = await pam().partition(distances, 2, context);

console.log(labels); // 0, 0, 0, 1, 1, 1
console.log(medoids); // 1, 4
console.log(details); // variant 'classic', cost 6, iterations 1, converged true
