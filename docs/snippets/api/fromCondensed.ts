import { fromCondensed } from '@clustercert/core';

// The pairs 0–1, 0–2 and 1–2.
const distances = fromCondensed(3, Float64Array.of(3, 4, 5));
console.log(distances.between(2, 0)); // → 4
