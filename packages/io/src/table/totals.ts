import type { ClustercertError, Table } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../reading.js';
import { TextCells } from './cells.js';
import type { Gathered } from './gather.js';

const FOOTER_ROWS = 6;

export function namesTotals(cell: string): boolean {
  return /^(?:(?:grand |sub)?totals?|sum|mean|average|summe|gesamt):?$/i.test(cell);
}

export function totalsRow(line: number, reading: Reading): ClustercertError {
  return reading.error(
    'ambiguous-input',
    `the row looks like totals, not an individual. Leave out the last row with ${option('skipFooter', 1)}, or more rows likewise, or keep all with ${option('skipFooter', 0)}.`,
    line,
  );
}

function endsInSum(values: Float64Array): boolean {
  let sum = 0;
  let terms = 0;
  for (let row = 0; row < values.length - 1; row++) {
    if (!values[row]) continue;
    sum += values[row];
    terms++;
  }
  return terms > 2 && Math.abs(sum - values[values.length - 1]) < 1e-6 * Math.abs(sum);
}

/** Refuses a last row that is called a total, or that is the sum of the rest too often for chance. */
export function refuseTotals(
  { cells, lastLine, size, typed }: Gathered,
  table: Table,
  reading: Reading,
): void {
  if (reading.options.skipFooter !== undefined || typed || size < 3) return;
  for (const column of cells) {
    if (!(column instanceof TextCells)) continue;
    // Among names, any summary in the last few rows stands out. Among categories, "average" may be one.
    const names = column.levels.length === size;
    for (let at = Math.max(1, column.levels.length - FOOTER_ROWS); at < column.levels.length; at++) {
      const [level, line] = [column.levels[at], column.lines[at]];
      if (namesTotals(level) && (names || (line === lastLine && !/^(?:mean|average)/i.test(level))))
        throw totalsRow(line, reading);
    }
  }
  const numeric = table.columns.filter((column) => column.kind === 'numeric');
  const summed = numeric.length * size >= 12 && numeric.every((column) => endsInSum(column.values));
  if (summed) throw totalsRow(lastLine, reading);
}
