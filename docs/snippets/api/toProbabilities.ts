import { toProbabilities } from '@clustercert/core';

const affinities = { rows: 1, columns: 2, values: Float64Array.of(3, 1) };
console.log(toProbabilities(affinities, 1).values.join(' ')); // → 0.75 0.25
console.log(toProbabilities(affinities, 2).values[0].toFixed(2)); // → 0.90
