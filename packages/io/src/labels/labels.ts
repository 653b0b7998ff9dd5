import type { LabelOptions, Labels } from '../options.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { extent } from '../rows/row.js';
import { textBudget } from '../table/budget.js';
import { findMarks } from '../table/categories.js';
import { TextCells } from '../table/cells.js';
import { readGroups } from './groups.js';
import { readKeyed } from './keyed.js';
import { readList } from './list.js';

/** The labels of a file of any shape, in the data's order. */
export async function labelsOf(grid: Grid, options: LabelOptions, reading: Reading): Promise<Labels> {
  const { sample } = grid;
  const isList =
    sample.every((row) => extent(row) <= 1) || (sample.length === 1 && extent(sample[0]) === options.size);
  if (isList) reading.decide('labels joined by position');
  const {
    name = 'V1',
    cells,
    lines,
    declared,
  } = await (isList ? readList : readKeyed)(grid, options, reading);
  const column = new TextCells(textBudget(reading), cells.length);
  for (const [row, cell] of cells.entries()) column.add(cell, lines[row]);
  const labels = readGroups(name, column, reading, declared);
  const marks = findMarks(name, column, reading, declared);
  return { labels, ...(marks.length > 0 && { marks }), ...reading.notes };
}
