import type { Context, Matrix } from '@clustercert/core';
import { toPoints } from '../points.js';
import { correlation } from '../spread.js';
import { halfSquares } from '../squares.js';
import { type Shape, totalVariance } from './columns.js';
import { encodeWidest, shuffle, vectorsOf } from './encoding.js';
import { isClustered, type Margins, marginsOver, nearer, smoothMargins } from './evidence.js';
import { skewedCloud, skewness } from './skewed.js';

/** The sampled rows, by column and by their squared distances. */
interface Sample {
  readonly columns: readonly Shape[];
  readonly squares: Matrix;
  readonly euclidean: boolean;
}

/** Items with a smaller share of the variance than this blend into the rest, and leave no lattice. */
const LEAST_ITEM_SHARE = 0.1;
/** Columns speak for the data only if their squared distances have this correlation with the data's own. */
const LEAST_AGREEMENT = 0.7;
/** Rare answers meet by chance, which gives shuffles a long tail. Their standard deviation counts this many times. */
const SHUFFLE_TAIL = 2;
const LEAST_SKEW = 0.5;
/** Principal coordinates of other distances bend a box of this many columns enough to pass for clusters. */
const MOST_BENT = 5;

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
  const items = encodeWidest(columns.filter(({ item }) => item));
  const continuous = vectorsOf(encodeWidest(columns.filter(({ item }) => !item)));
  if (totalVariance(items) > LEAST_ITEM_SHARE * totalVariance(columns)) {
    const overShuffles = await marginsOver(
      toPoints([...continuous, ...vectorsOf(items)]),
      (random) => toPoints([...continuous, ...items.flatMap((item) => shuffle(item, random))]),
      context,
    );
    const shuffled = nearer(
      margins,
      overShuffles.map((margin) => margin / SHUFFLE_TAIL),
    );
    // Shuffling the items leaves in place any clusters that lie in the continuous columns alone.
    return isClustered(shuffled) || continuous.length === 0
      ? shuffled
      : confirm(margins, continuous, context);
  }
  if (continuous.length === 0) return margins;
  const agreement = correlation(halfSquares(toPoints(continuous)).values, squares.values);
  if (!(agreement >= LEAST_AGREEMENT)) return margins;
  return (euclidean || continuous.length > MOST_BENT ? allowForSkew : confirm)(margins, continuous, context);
}
