import { type ColumnTerm, difference } from '@clustercert/distances/internal';
import { evenSample, summarize } from './summary.js';

/** Past this many differences taken pair by pair, the rows are sampled. */
const MOST_DIFFERENCES = 2e7;
export const FEWEST_SAMPLED = 50;

/** The sum of a column's differences over all pairs of rows, without visiting the pairs. */
function totalDifference({ kind, cells }: ColumnTerm): number {
  if (kind === 'squared') {
    const { present, spread } = summarize(cells);
    return present * (present - 1) * spread * spread;
  }
  const sorted = cells.toSorted();
  let [total, firstEqual] = [0, 0];
  for (let at = 1; at < sorted.length; at++) {
    if (sorted[at] !== sorted[at - 1]) firstEqual = at;
    // The gap between neighbours lies between every row below it and every row above it.
    total += kind === 'interval' ? (sorted[at] - sorted[at - 1]) * at * (sorted.length - at) : firstEqual;
  }
  return total;
}

/** Each pair's differences are divided by the weight of the columns that count for that pair. */
function totalsByPair(terms: readonly ColumnTerm[], rows: Int32Array): Float64Array {
  const [totals, parts] = [new Float64Array(terms.length), new Float64Array(terms.length)];
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < i; j++) {
      let counted = 0;
      for (let at = 0; at < terms.length; at++) {
        const part = difference(terms[at], rows[i], rows[j]);
        parts[at] = terms[at].weight * (part || 0);
        if (!Number.isNaN(part)) counted += terms[at].weight;
      }
      if (counted > 0) for (let at = 0; at < terms.length; at++) totals[at] += parts[at] / counted;
    }
  }
  return totals;
}

/** Numbers in proportion to each column's part of the sum of all distances, and how many rows they come from. */
export function columnTotals(
  terms: readonly ColumnTerm[],
  size: number,
): { totals: Float64Array; rows: number } {
  const uneven = terms.some(
    ({ kind, cells }) => kind === 'asymmetric' || (kind !== 'squared' && cells.includes(Number.NaN)),
  );
  if (!uneven)
    return { totals: Float64Array.from(terms, (term) => term.weight * totalDifference(term)), rows: size };
  const most = Math.floor(Math.sqrt((2 * MOST_DIFFERENCES) / terms.length));
  const rows = evenSample(size, Math.max(FEWEST_SAMPLED, most));
  return { totals: totalsByPair(terms, rows), rows: rows.length };
}
