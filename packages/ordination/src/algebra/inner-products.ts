import { dot } from '@clustercert/core/internal';
import type { Operator } from './eigenpairs.js';
import { addMultiple, multiplyBy, multiplyEach, subtractMean, sum } from './vectors.js';

/**
 * Gower's double-centred matrix −½ J D² J, from the squared distances in condensed order. With weights W it is
 * centred on the weighted mean, and multiplied on each side by √W.
 */
export function innerProducts(
  squares: Float64Array,
  size: number,
  weights: Float64Array = new Float64Array(size).fill(1),
): Operator {
  const timesSquares = (vector: Float64Array): Float64Array => {
    const product = new Float64Array(size);
    for (let i = 0, pair = 0; i < size; i++) {
      const own = vector[i];
      let total = 0;
      for (let j = i + 1; j < size; j++, pair++) {
        total += squares[pair] * vector[j];
        product[j] += squares[pair] * own;
      }
      product[i] += total;
    }
    return product;
  };
  const roots = weights.map(Math.sqrt);
  const totalWeight = sum(weights);
  const multiply = (given: Float64Array): Float64Array => {
    const vector = given.slice();
    multiplyEach(vector, roots);
    addMultiple(vector, -sum(vector) / totalWeight, weights);
    const product = timesSquares(vector);
    subtractMean(product, weights);
    multiplyEach(product, roots);
    multiplyBy(product, -0.5);
    return product;
  };
  return { size, trace: dot(weights, timesSquares(weights)) / (2 * totalWeight), multiply };
}
