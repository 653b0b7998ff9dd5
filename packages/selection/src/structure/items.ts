import { type Context, indexRange, type Random } from '@clustercert/core';
import { euclideanDistances } from '@clustercert/kernels';
import { leadingAxes } from '../axes.js';
import { sum } from '../spread.js';
import { relativeSquares } from '../squares.js';
import { type Encoded, toPoints } from './columns.js';
import { evidenceAgainst, evidenceOnAxes, LINE, MOST_AXES } from './evidence.js';

/** How many numbers of each row are shuffled at most. */
const MOST_VECTORS = 60;
/** Items with a smaller share of the variance than this blend into the rest, and leave no lattice. */
const LEAST_SHARE = 0.1;

const totalVariance = (columns: readonly Encoded[]): number => sum(columns.map(({ variance }) => variance));

/** The columns that vary most, up to a number of vectors. */
function widest(columns: readonly Encoded[]): Encoded[] {
  let count = 0;
  return columns
    .toSorted((a, b) => b.variance - a.variance)
    .filter(({ vectors }) => {
      count += vectors.length;
      return count <= MOST_VECTORS;
    });
}

/** The column with its answers dealt out again. Missing cells stay where they are. */
function shuffle({ vectors, present }: Encoded, random: Random): Float64Array[] {
  const order = indexRange(0, vectors[0].length);
  for (let at = present.length - 1; at > 0; at--) {
    const one = present[at];
    const other = present[random.integer(at + 1)];
    const held = order[one];
    order[one] = order[other];
    order[other] = held;
  }
  return vectors.map((vector) => vector.map((_, row) => vector[order[row]]));
}

/**
 * Independent discrete columns form a lattice, which is tighter than any smooth reference. So clusters must
 * also beat the same columns shuffled, or else show in the continuous columns alone.
 * The result is undefined if the items are too slight to matter.
 */
export async function evidenceBeyondItems(
  columns: readonly Encoded[],
  context: Context,
): Promise<number | undefined> {
  const items = widest(columns.filter(({ item }) => item));
  if (totalVariance(items) <= LEAST_SHARE * totalVariance(columns)) return undefined;
  const continuous = widest(columns.filter(({ item }) => !item)).flatMap(({ vectors }) => vectors);
  const shuffled = await evidenceAgainst(
    toPoints([...continuous, ...items.flatMap(({ vectors }) => vectors)]),
    [(random) => toPoints([...continuous, ...items.flatMap((item) => shuffle(item, random))])],
    context,
  );
  if (shuffled > LINE || continuous.length === 0) return shuffled;
  const points = toPoints(continuous);
  const squares = relativeSquares(euclideanDistances(points), indexRange(0, points.rows));
  return Math.max(shuffled, await evidenceOnAxes(await leadingAxes(squares, MOST_AXES), context));
}
