import { isMissing, type Rows, selectRows, type Table, toCategorical, toTable } from '@clustercert/core';
import type { ColumnSum, ColumnTerm } from '@clustercert/distances/internal';
import type { RunSettings } from './options.js';
import { distanceOf } from './subject.js';
import { evenSample, summarize } from './summary.js';

/** How much of the distance each column decides. */
export interface DistanceShares {
  /** In the order of the table's columns. They add up to 1, unless all rows are alike. */
  readonly shares: readonly { readonly column: string; readonly share: number }[];
  /** Whether they split the mean distance between all pairs of rows exactly. */
  readonly exact: boolean;
  /** A sentence that says how they were found. */
  readonly method: string;
}

/** Past these, rows are sampled: cells to sort or copy, and differences to take pair by pair. */
const [MOST_CELLS, MOST_DIFFERENCES, FEWEST_ROWS] = [2e7, 5e7, 50];

/** The sum of a column's differences over all pairs of rows, where no cell is missing. */
function totalDifference({ kind, cells }: ColumnTerm): number {
  const size = cells.length;
  if (kind === 'squared') {
    const { present, spread } = summarize(cells);
    return present * (present - 1) * spread * spread;
  }
  const sorted = cells.toSorted();
  let [total, firstEqual] = [0, 0];
  for (let at = 1; at < size; at++) {
    if (sorted[at] !== sorted[at - 1]) firstEqual = at;
    // The gap between neighbours lies between every row below it and every row above it.
    total += kind === 'interval' ? (sorted[at] - sorted[at - 1]) * at * (size - at) : firstEqual;
  }
  return total;
}

/** Each column's total where the columns that count differ from pair to pair. */
async function totalsByPair({ terms }: ColumnSum, rows: Int32Array): Promise<Float64Array> {
  const { difference } = await import('@clustercert/distances/internal');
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

/** The rows and cells that the distance would be given. */
function prepare(
  table: Table,
  rows: Int32Array,
  categorical: boolean,
  { missing, scale }: RunSettings,
): Table {
  const selected = rows.length < table.size ? selectRows(table, rows) : table;
  const columns = selected.columns.map((given) => {
    const zeroed = missing === 'zero' && given.kind === 'numeric' && given.values.includes(Number.NaN);
    const filled = zeroed ? { ...given, values: given.values.map((value) => value || 0) } : given;
    const column = categorical ? toCategorical(filled) : filled;
    if (column.kind === 'categorical') {
      if (missing !== 'level' && missing !== 'zero') return column;
      const codes = column.codes.map((code) => (code < 0 ? column.levels.length : code));
      return { ...column, levels: [...column.levels, ''], codes };
    }
    if (!scale) return column;
    const { mean, spread } = summarize(column.values);
    return { ...column, values: column.values.map((value) => (value - mean) / (spread || 1)) };
  });
  return { ...selected, columns };
}

/**
 * Each column's share of the distance between rows. Where the distance is a sum over columns, that is its share of
 * the mean distance. Otherwise it is its share of the mean squared difference, in the form that the distance compares.
 */
export async function distanceShares(data: Rows, options: RunSettings = {}): Promise<DistanceShares> {
  const { columnSum, squaredSum } = await import('@clustercert/distances/internal');
  const given = toTable(data);
  const columns = given.columns.filter(({ name }) => !options.dissimilarity?.auxiliary?.includes(name));
  const distance = distanceOf(columns, options);
  const { reduce, missing } = options;
  // A run that cannot take missing cells needs their rows skipped.
  const skips =
    missing === 'skip' || (missing !== 'zero' && missing !== 'level' && (reduce || !distance.allowsMissing));
  const gapped = skips
    ? columns.filter((one) =>
        one.kind === 'numeric' ? one.values.includes(Number.NaN) : one.codes.includes(-1),
      )
    : [];
  const kept = evenSample(given.size, given.size).filter((row) => !gapped.some((one) => isMissing(one, row)));
  const rows = evenSample(kept.length, Math.max(FEWEST_ROWS, Math.floor(MOST_CELLS / columns.length))).map(
    (at) => kept[at],
  );
  const table = prepare({ ...given, columns }, rows, (reduce ?? distance).accepts === 'categorical', options);

  const exactSum = reduce ? undefined : columnSum(distance, table);
  const { form, ...general } = squaredSum(
    reduce ? { name: 'euclidean' } : distance,
    exactSum ? { ...table, columns: [] } : table,
  );
  const sum = exactSum ?? general;
  const uneven = sum.terms.some(
    ({ kind, cells }) => kind === 'asymmetric' || (kind !== 'squared' && cells.includes(Number.NaN)),
  );
  const paired = evenSample(
    table.size,
    uneven
      ? Math.max(FEWEST_ROWS, Math.floor(Math.sqrt((2 * MOST_DIFFERENCES) / columns.length)))
      : table.size,
  );
  const totals = uneven
    ? await totalsByPair(sum, paired)
    : Float64Array.from(sum.terms, (term) => term.weight * totalDifference(term));
  const whole = totals.reduce((a, b) => a + b, 0);
  const rule = exactSum
    ? `Each share is the column's part of the mean ${distance.name} distance between rows.`
    : `Each share is the column's part of the mean squared difference between ${form}${reduce ? `, before ${reduce.name}` : ''}.`;
  const sampled = paired.length < kept.length;
  return {
    shares: columns.map(({ name }, at) => ({ column: name, share: whole > 0 ? totals[at] / whole : 0 })),
    exact: exactSum !== undefined && !sampled,
    method: sampled ? `${rule} It is estimated from ${paired.length} evenly spaced rows.` : rule,
  };
}
