import { counted, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { looksNumeric } from '../numbers/parse.js';
import type { LabelOptions } from '../options.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { detach, extent } from '../rows/row.js';
import { raggedRow } from '../rows/width.js';
import { ColumnLookup } from '../table/lookup.js';
import { fold } from '../table/spelling.js';

/** A label's text for each row of the data, with the line that it came from. */
export interface LabelCells {
  readonly cells: readonly string[];
  readonly lines: readonly number[];
  /** The name of their column, if it has one. */
  readonly name?: string;
  /** Whether the file lists the categories, so that NA may be one of them. */
  readonly declared?: boolean;
}

export function namesLabels(name: string): boolean {
  return /^(?:x|V1|(?:\w+[ _.])?(?:cluster(?:ing)?|label|group|class|partition|truth|assignment)(?:e?s)?(?:[ _.]?(?:id|label|name))?)$/i.test(
    name,
  );
}

/** `doubt` is a sentence on a guess that would account for the difference. */
export function wrongCount(count: number, size: number, reading: Reading, doubt = ''): Error {
  return reading.error(
    'invalid-data',
    `labels without ids go by position, but there are ${count} for ${counted(size, 'row')} of data. Give one for each, or add a column of ids.${doubt}`,
  );
}

/** One label a line, perhaps below a header; or all on one line. */
export async function readList(
  grid: Grid,
  { size, column, partial }: LabelOptions,
  reading: Reading,
): Promise<LabelCells> {
  const [top] = grid.sample;
  if (column !== undefined && column !== 'V1') new ColumnLookup([top.text(0)], reading).one(column);
  if (grid.sample.length === 1 && extent(top) === size)
    return { cells: top.cells.slice(0, size), lines: new Array(size).fill(top.line) };
  const cells: string[] = [];
  const lines: number[] = [];
  await grid.visit(0, undefined, (row) => {
    if (extent(row) > 1) throw raggedRow(row, 1, reading);
    // Past one too many, only the count matters.
    cells.push(cells.length > size ? '' : detach(row.text(0)));
    lines.push(row.line);
  });
  const lone = !cells.includes(cells[0], 1);
  const overNumbers = cells.slice(1).every((cell) => reading.missing.has(cell) || looksNumeric(cell));
  const word = !looksNumeric(cells[0]) && !reading.missing.has(cells[0]);
  const evident =
    (column !== undefined && fold(cells[0]) === fold(column)) ||
    (lone && word && (overNumbers || namesLabels(cells[0])));
  // pandas heads a Series with 0.
  const byCount = lone && cells.length === size + 1 && (word || cells[0] === '0');
  const header = reading.options.header ?? grid.header ?? (evident || byCount);
  if (header && reading.options.header === undefined)
    reading.decide(`labels below the header ${quote(cells[0])}`);
  const [labels, places] = header ? [cells.slice(1), lines.slice(1)] : [cells, lines];
  const name = header ? cells[0] : undefined;
  if (labels.length === size) return { name, cells: labels, lines: places };
  // Blank lines stand for missing labels only if the last label then falls on the last row. True groups,
  // which are often few, may end in blank lines too.
  const origin = header ? lines[0] + 1 : (reading.options.skipRows ?? 0) + 1;
  const lastLines = [places[places.length - 1], ...(partial ? [grid.lastLine()] : [])];
  if (!lastLines.includes(origin + size - 1)) {
    const [other, flag] = header
      ? ['a label', option('header', false)]
      : ['a header', option('header', true)];
    const mends = labels.length + (header ? 1 : -1) === size;
    throw wrongCount(
      labels.length,
      size,
      reading,
      mends ? ` If the first line, ${quote(cells[0])}, is ${other}, give ${flag}.` : '',
    );
  }
  reading.decide('blank lines are missing labels');
  const spread = new Array<string>(size).fill('');
  for (const [at, line] of places.entries()) spread[line - origin] = labels[at];
  return { name, cells: spread, lines: spread.map((_, row) => origin + row) };
}
