import type { ClustercertError, Table } from '@clustercert/core';
import type { Reading } from '../reading.js';
import { TextCells } from './cells.js';
import type { Gathered } from './gather.js';

export function namesTotals(cell: string): boolean {
  return /^(?:(?:grand |sub)?totals?|sum|mean|average|summe|gesamt):?$/i.test(cell);
}

export function totalsRow(line: number, reading: Reading): ClustercertError {
  return reading.error(
    'ambiguous-input',
    'the row looks like totals, not an individual. If it is the last, leave it out with --skip-footer 1, or keep it with --skip-footer 0.',
    line,
  );
}

function endsInSum(values: Float64Array): boolean {
  let [sum, terms] = [0, 0];
  for (let row = 0; row < values.length - 1; row++) {
    if (!values[row]) continue;
    sum += values[row];
    terms++;
  }
  return terms > 2 && Math.abs(sum - values[values.length - 1]) < 1e-6 * Math.abs(sum);
}

/** Refuses a last row that is called a total, or that is the sum of the rest too often for chance. */
export function refuseTotals({ cells, lastLine, size }: Gathered, table: Table, reading: Reading): void {
  if (reading.options.skipFooter !== undefined || size < 3) return;
  const named = cells.some(
    (column) =>
      column instanceof TextCells &&
      column.lines.at(-1) === lastLine &&
      namesTotals(column.levels.at(-1) ?? ''),
  );
  const numeric = table.columns.filter((column) => column.kind === 'numeric');
  const summed = numeric.length * size >= 12 && numeric.every((column) => endsInSum(column.values));
  if (named || summed) throw totalsRow(lastLine, reading);
}
