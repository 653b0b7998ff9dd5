import { doubtRate } from '@clustercert/core';

const probabilities = {
  rows: 2,
  columns: 2,
  values: Float64Array.of(1, 0, 0.5, 0.5),
};
console.log(doubtRate(probabilities, Int32Array.of(0, 1))); // → 0.25
