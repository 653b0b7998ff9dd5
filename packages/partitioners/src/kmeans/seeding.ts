import type { Matrix, Random } from '@clustercert/core';

function squaredDistance({ columns, values }: Matrix, one: number, other: number): number {
  let sum = 0;
  for (let column = 0; column < columns; column++) {
    const difference = values[one * columns + column] - values[other * columns + column];
    sum += difference * difference;
  }
  return sum;
}

/** The number of distinct rows, counting no further than `enough`. */
export function countDistinct(points: Matrix, enough: number): number {
  const distinct: number[] = [];
  for (let row = 0; row < points.rows && distinct.length < enough; row++) {
    if (distinct.every((other) => squaredDistance(points, row, other) > 0)) distinct.push(row);
  }
  return distinct.length;
}

/** Each row's squared distance to its nearest centre, and their total. */
interface Spread {
  readonly squares: Float64Array;
  readonly total: number;
}

function withCentre(points: Matrix, centre: number, before?: Spread): Spread {
  const squares = new Float64Array(points.rows);
  let total = 0;
  for (let row = 0; row < points.rows; row++) {
    const square = squaredDistance(points, row, centre);
    squares[row] = before ? Math.min(square, before.squares[row]) : square;
    total += squares[row];
  }
  return { squares, total };
}

/** A row drawn in proportion to its squared distance, and so never one that lies on a centre. */
function draw({ squares, total }: Spread, random: Random): number {
  let left = random.uniform() * total;
  let drawn = 0;
  for (let row = 0; row < squares.length && left >= 0; row++) {
    if (squares[row] > 0) drawn = row;
    left -= squares[row];
  }
  return drawn;
}

/**
 * The rows to start from, by Arthur and Vassilvitskii's k-means++ in its greedy form: several rows are drawn for
 * each centre, and the one that lowers the cost most is kept.
 */
export async function seedCentres(
  points: Matrix,
  k: number,
  random: Random,
  pause: () => Promise<void>,
): Promise<number[]> {
  const trials = 2 + Math.floor(Math.log(k));
  const centres = [random.integer(points.rows)];
  let spread = withCentre(points, centres[0]);
  for (let next = 1; next < k; next++) {
    const before = spread;
    for (let trial = 0; trial < trials; trial++) {
      const row = draw(before, random);
      const tried = withCentre(points, row, before);
      if (trial === 0 || tried.total < spread.total) [spread, centres[next]] = [tried, row];
    }
    await pause();
  }
  return centres;
}
