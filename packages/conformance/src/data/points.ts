import { type Distances, fromCondensed, type Matrix, matrixRow } from '@clustercert/core';

/** Euclidean distances that offer no shortcut. */
export function plainDistances(points: Matrix): Distances {
  return {
    size: points.rows,
    between(i, j) {
      const other = matrixRow(points, j);
      return Math.sqrt(matrixRow(points, i).reduce((sum, value, at) => sum + (value - other[at]) ** 2, 0));
    },
  };
}

/** Every pair by way of `between`, in the order of R's `dist`. */
export function everyPair(distances: Distances): Float64Array {
  const pairs: number[] = [];
  for (let i = 0; i < distances.size; i++) {
    for (let j = i + 1; j < distances.size; j++) pairs.push(distances.between(i, j));
  }
  return Float64Array.from(pairs);
}

/** Euclidean distances with their points and every pair at hand, for a method to use, or to spoil. */
export function heldDistances(points: Matrix): Distances {
  return { ...fromCondensed(points.rows, everyPair(plainDistances(points))), coordinates: points };
}
