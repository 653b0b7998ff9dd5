import { indexRange, type Random, type Weights } from '@clustercert/core';
import { sum } from '@clustercert/ordination/internal';

/** How many individuals the rows stand for. */
export function countIndividuals(size: number, weights?: Weights): number {
  return weights?.kind === 'counts' ? sum(weights.values) : size;
}

/** The rows that a sample of the repeated rows would hold, so a row may come more than once. */
function drawCounted(counts: Float64Array, most: number, random: Random): Int32Array {
  const total = sum(counts);
  // `sample` gives 32-bit positions. Among more individuals than that, drawing with replacement is as good.
  const picks =
    total < 2 ** 31
      ? random.sample(total, most)
      : new Float64Array(most).map(() => random.integer(total)).sort();
  let [row, passed] = [0, counts[0]];
  return Int32Array.from(picks, (pick) => {
    while (passed <= pick) passed += counts[++row];
    return row;
  });
}

/**
 * Sequential Poisson sampling: the chance of a row is about proportional to its weight, and no row comes twice,
 * since copies would look like clusters. It draws no more rows than Kish's effective sample size.
 */
function drawWeighted(weights: Float64Array, most: number, random: Random): Int32Array {
  const effective = Math.round(sum(weights) ** 2 / sum(weights.map((weight) => weight * weight)));
  const count = Math.min(most, effective);
  const keys = weights.map((weight) => random.uniform() / weight);
  const last = keys.toSorted()[count - 1];
  return indexRange(0, weights.length).filter((row) => keys[row] <= last);
}

/** At most `most` rows, ascending, that stand for the data when each counts once. */
export function drawRows(size: number, most: number, random: Random, weights?: Weights): Int32Array {
  if (!weights || weights.values.every((weight) => weight === 1)) return random.sample(size, most);
  return (weights.kind === 'counts' ? drawCounted : drawWeighted)(weights.values, most, random);
}
