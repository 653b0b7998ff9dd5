import { type Context, indexRange, type Random } from '@clustercert/core';
import { sum } from '../spread.js';
import { halfSquares } from '../squares.js';
import { type Encoded, toPoints } from './columns.js';
import { isClustered, type Margins, marginsOver, nearer, smoothMargins } from './evidence.js';
import { skewedCloud, skewness } from './skewed.js';

/** How many numbers of each row a reference imitates at most. */
const MOST_VECTORS = 60;
/** Items with a smaller share of the variance than this blend into the rest, and leave no lattice. */
const LEAST_ITEM_SHARE = 0.1;
/** The skewed reference speaks for the data only if its columns hold this share of the variance. */
const LEAST_SKEWED_SHARE = 0.5;
const LEAST_SKEW = 0.5;


const totalVariance = (columns: readonly Encoded[]): number => sum(columns.map(({ variance }) => variance));
const vectorsOf = (columns: readonly Encoded[]): Float64Array[] => columns.flatMap(({ vectors }) => vectors);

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

/** The margins, less whatever the skew of continuous columns explains. */
async function allowForSkew(margins: Margins, columns: readonly Encoded[], context: Context): Promise<Margins> {
  const chosen = widest(columns);
  const vectors = vectorsOf(chosen);
  if (totalVariance(chosen) < LEAST_SKEWED_SHARE * totalVariance(columns)) return margins;
  if (!isClustered(margins) || vectors.every((vector) => Math.abs(skewness(vector)) < LEAST_SKEW)) return margins;
  return nearer(margins, await marginsOver(toPoints(vectors), await skewedCloud(vectors), context));
}

/**
 * The margins, less whatever the shapes of single columns explain. Independent discrete columns form a lattice,
 * which is tighter than any smooth reference. So clusters must also beat the same columns shuffled, or else
 * show in the continuous columns alone.
 */
export async function allowForShapes(
  margins: Margins,
  columns: readonly Encoded[],
  context: Context,
): Promise<Margins> {
  const items = widest(columns.filter(({ item }) => item));
  const continuous = columns.filter(({ item }) => !item);
  if (totalVariance(items) <= LEAST_ITEM_SHARE * totalVariance(columns)) {
    return totalVariance(continuous) > totalVariance(columns) / 2 ? allowForSkew(margins, continuous, context) : margins;
  }
  const fixed = vectorsOf(widest(continuous));
  const shuffled = nearer(
    margins,
    await marginsOver(
      toPoints([...fixed, ...vectorsOf(items)]),
      (random) => toPoints([...fixed, ...items.flatMap((item) => shuffle(item, random))]),
      context,
    ),
  );
  if (isClustered(shuffled) || fixed.length === 0) return shuffled;
  const alone = await smoothMargins(halfSquares(toPoints(fixed)), context);
  return allowForSkew(nearer(margins, alone), continuous, context);
}
