import { type Context, indexRange, type Matrix, type Random } from '@clustercert/core';
import { toPoints } from '../points.js';
import { correlation } from '../spread.js';
import { halfSquares } from '../squares.js';
import { type Encoded, totalVariance } from './columns.js';
import { isClustered, type Margins, marginsOver, nearer, smoothMargins } from './evidence.js';
import { skewedCloud, skewness } from './skewed.js';

/** The sampled rows, by column and by their squared distances. */
interface Sample {
  readonly columns: readonly Encoded[];
  readonly squares: Matrix;
  readonly euclidean: boolean;
}

/** How many numbers of each row a reference imitates at most. */
const MOST_VECTORS = 60;
/** Items with a smaller share of the variance than this blend into the rest, and leave no lattice. */
const LEAST_ITEM_SHARE = 0.1;
/** Columns speak for the data only if their squared distances have this correlation with the data's own. */
const LEAST_AGREEMENT = 0.7;
const LEAST_SKEW = 0.5;
/** Principal coordinates of other distances bend a box of this many columns enough to pass for clusters. */
const MOST_BENT = 5;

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
async function allowForSkew(
  margins: Margins,
  vectors: readonly Float64Array[],
  context: Context,
): Promise<Margins> {
  if (!isClustered(margins) || vectors.every((vector) => Math.abs(skewness(vector)) < LEAST_SKEW))
    return margins;
  return nearer(margins, await marginsOver(toPoints(vectors), skewedCloud(vectors), context));
}

/** The margins, less whatever the continuous columns do not show on their own. */
async function confirm(
  margins: Margins,
  vectors: readonly Float64Array[],
  context: Context,
): Promise<Margins> {
  const alone = await smoothMargins(halfSquares(toPoints(vectors)), context);
  return allowForSkew(nearer(margins, alone), vectors, context);
}

/**
 * The margins, less whatever the shapes of single columns explain. Independent discrete columns form a lattice,
 * and skewed ones a star, and both are tighter than a box or a Gaussian cloud.
 */
export async function allowForShapes(
  margins: Margins,
  { columns, squares, euclidean }: Sample,
  context: Context,
): Promise<Margins> {
  const items = widest(columns.filter(({ item }) => item));
  const continuous = vectorsOf(widest(columns.filter(({ item }) => !item)));
  if (totalVariance(items) > LEAST_ITEM_SHARE * totalVariance(columns)) {
    const shuffled = nearer(
      margins,
      await marginsOver(
        toPoints([...continuous, ...vectorsOf(items)]),
        (random) => toPoints([...continuous, ...items.flatMap((item) => shuffle(item, random))]),
        context,
      ),
    );
    // Shuffling the items leaves in place any clusters that lie in the continuous columns alone.
    return isClustered(shuffled) || continuous.length === 0
      ? shuffled
      : confirm(margins, continuous, context);
  }
  if (continuous.length === 0) return margins;
  if (correlation(halfSquares(toPoints(continuous)).values, squares.values) < LEAST_AGREEMENT) return margins;
  return (euclidean || continuous.length > MOST_BENT ? allowForSkew : confirm)(margins, continuous, context);
}
