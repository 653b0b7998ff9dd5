import { type Distances, type Matrix, matrixRow, requireSquarable } from '@clustercert/core';
import { allocate } from '../threads/shared-memory.js';
import { withKernel } from '../tiles/shortcuts.js';

function absoluteDifferences({ columns, values }: Matrix, i: number, j: number, count: number): number {
  let sum = 0;
  for (let a = i * columns, b = j * columns, end = a + count; a < end; a++, b++) {
    sum += Math.abs(values[a] - values[b]);
  }
  return sum;
}

/** The sum of absolute differences between rows, pair by pair. */
export function manhattanDistances(points: Matrix): Distances {
  requireSquarable(points.values, 'Distances');
  return withKernel({ kernel: 'manhattan', cells: points }, (i, j) =>
    absoluteDifferences(points, i, j, points.columns),
  );
}

/** The sum of absolute differences over the sum of both rows, which hold no negative value. 0 / 0 is 0. */
export function brayCurtisDistances(amounts: Matrix): Distances {
  requireSquarable(amounts.values, 'Distances');
  const { rows, columns } = amounts;
  const width = columns + 1;
  const values = new Float64Array(allocate(8 * rows * width));
  for (let row = 0; row < rows; row++) {
    const own = matrixRow(amounts, row);
    values.set(own, row * width);
    for (let column = 0; column < columns; column++) values[row * width + columns] += own[column];
  }
  const cells = { rows, columns: width, values };
  return withKernel({ kernel: 'brayCurtis', cells }, (i, j) => {
    const total = values[i * width + columns] + values[j * width + columns];
    return total > 0 ? absoluteDifferences(cells, i, j, columns) / total : 0;
  });
}

/** How one column counts in Gower's coefficient. */
export interface GowerTerm {
  /** An `interval` adds its absolute difference; the others add 1 if unequal. Two `asymmetric` zeros do not count. */
  readonly kind: 'interval' | 'nominal' | 'asymmetric';
  readonly weight: number;
}

/**
 * The weighted mean difference over the columns that count for a pair, or 0 if none does. Intervals come
 * divided by their ranges, the other kinds as whole numbers from 0, and missing cells as NaN.
 */
export function gowerDistances(cells: Matrix, columnTerms: readonly GowerTerm[]): Distances {
  const { columns, values } = cells;
  // A new row can lie any number of ranges away.
  requireSquarable(values, 'Distances');
  const terms = Float64Array.from(
    columnTerms.flatMap(({ kind, weight }) => [
      weight,
      kind === 'interval' ? Number.MAX_VALUE : 1,
      kind === 'asymmetric' ? 1 : Number.NEGATIVE_INFINITY,
      0,
    ]),
  );
  return withKernel({ kernel: 'gower', cells, terms }, (i, j) => {
    let sum = 0;
    let weight = 0;
    for (let a = i * columns, b = j * columns, term = 0; term < terms.length; a++, b++, term += 4) {
      if (!(values[a] + values[b] >= terms[term + 2])) continue;
      sum += terms[term] * Math.min(terms[term + 1], Math.abs(values[a] - values[b]));
      weight += terms[term];
    }
    return weight > 0 ? sum / weight : 0;
  });
}
