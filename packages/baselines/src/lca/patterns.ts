import {
  type CategoricalColumn,
  ClustercertError,
  quote,
  type Table,
  toCategorical,
  type Weights,
} from '@clustercert/core';
import { methodOption, option } from '@clustercert/core/internal';

/** The distinct rows of a table. The levels that occur are numbered in one run, item after item. */
export interface Patterns {
  /** Item j has the levels from `itemStarts[j]` up to `itemStarts[j + 1]`. */
  readonly itemStarts: Int32Array;
  /** Pattern p has the answers from `answerStarts[p]` up to `answerStarts[p + 1]`. Missing cells have none. */
  readonly answerStarts: Int32Array;
  /** Each answer's level. */
  readonly answers: Int32Array;
  /** The total weight of the rows that have each pattern. */
  readonly counts: Float64Array;
}

const MOST_FRACTIONS = 10;
const MOST_WHOLE_NUMBERS = 30;

/** Numbers reach the method as categories already, so a measurement is told by its levels. */
function refuseContinuous(name: string, levels: readonly string[], rows: number): void {
  const numbers = levels.map(Number);
  if (!numbers.every(Number.isFinite)) return;
  const most = numbers.every(Number.isInteger)
    ? MOST_WHOLE_NUMBERS
    : Math.min(MOST_FRACTIONS, Math.max(5, rows / 2));
  if (levels.length <= most) return;
  throw new ClustercertError(
    'invalid-data',
    `lca needs categories, but column ${quote(name)} looks continuous, with ${levels.length} different numbers. Leave it out with ${option('exclude', [name])}, or for measurements use ${methodOption('partitioner', 'gaussian')}. If the numbers are codes, give them as words.`,
  );
}

/** The column without the levels that no row has. */
function dropUnusedLevels({ name, levels, codes }: CategoricalColumn): CategoricalColumn {
  const renumbered = new Int32Array(levels.length).fill(-1);
  const used: string[] = [];
  const kept = new Int32Array(codes.length).fill(-1);
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row];
    if (code < 0) continue;
    if (renumbered[code] < 0) renumbered[code] = used.push(levels[code]) - 1;
    kept[row] = renumbered[code];
  }
  return { kind: 'categorical', name, levels: used, codes: kept };
}

/** Numbers the distinct rows by first appearance, splitting them by one item at a time. */
function numberRows(items: CategoricalColumn[], size: number): Int32Array {
  const patternOfRow = new Int32Array(size);
  for (const { levels, codes } of items) {
    const split = new Map<number, number>();
    for (let row = 0; row < size; row++) {
      const key = patternOfRow[row] * (levels.length + 1) + codes[row] + 1;
      patternOfRow[row] = split.get(key) ?? split.size;
      split.set(key, patternOfRow[row]);
    }
    if (split.size === size) break;
  }
  return patternOfRow;
}

/** The patterns, each row's own, and the `total` number of individuals that the rows stand for. */
export function toPatterns(
  table: Table,
  weights?: Weights,
): { patterns: Patterns; patternOfRow: Int32Array; total: number } {
  const total =
    weights?.kind === 'counts' ? weights.values.reduce((sum, count) => sum + count, 0) : table.size;
  const items = table.columns
    .map((column) => dropUnusedLevels(toCategorical(column)))
    .filter(({ levels }) => levels.length > 0);
  for (const { name, levels } of items) refuseContinuous(name, levels, total);
  const itemStarts = new Int32Array(items.length + 1);
  for (const [at, { levels }] of items.entries()) itemStarts[at + 1] = itemStarts[at] + levels.length;
  const patternOfRow = numberRows(items, table.size);
  const counts = new Float64Array(patternOfRow.reduce((most, pattern) => Math.max(most, pattern + 1), 0));
  const answerStarts = new Int32Array(counts.length + 1);
  const answers = new Int32Array(counts.length * items.length);
  let filled = 0;
  for (const [row, pattern] of patternOfRow.entries()) {
    const seen = counts[pattern] > 0;
    counts[pattern] += weights ? weights.values[row] : 1;
    if (seen) continue;
    for (let item = 0; item < items.length; item++) {
      const code = items[item].codes[row];
      if (code >= 0) answers[filled++] = itemStarts[item] + code;
    }
    answerStarts[pattern + 1] = filled;
  }
  return { patterns: { itemStarts, answerStarts, answers, counts }, patternOfRow, total };
}
