import { counted, type NumericColumn, quote, requireMemory, type Table } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { LIMITS } from './limits.js';
import { parseNumber } from './numbers/parse.js';
import type { Reading } from './reading.js';
import type { Grid } from './rows/grid.js';
import { extent } from './rows/row.js';
import { isWord } from './table/header.js';
import { requireDistinct } from './table/names.js';

/** A sweep a row and an integer for each individual, as in PReMiuM's _z.txt. A header gives the ids. */
export async function readAllocations(grid: Grid, reading: Reading): Promise<Table> {
  const [top] = grid.sample;
  const size = extent(top);
  const names = top.cells.slice(0, size);
  const header = reading.options.header ?? grid.header ?? names.every((name) => isWord(name, reading));
  if (header) requireDistinct(names, 'Rename them.', reading);
  if (header && names.includes('')) {
    throw reading.error('invalid-data', 'an id is blank. Write the sweeps without row names.', top.line);
  }
  const columns: NumericColumn[] = [];
  const what = reading.locate('the sweeps so far');
  await grid.visit(Number(header), '.', (row) => {
    if (extent(row) !== size) {
      const fault = `the sweep has ${counted(extent(row), 'allocation')}, but the first has ${size}`;
      throw reading.error(
        'invalid-data',
        `${fault}. If the sampler was cut short, give ${option('skipFooter', 1)}.`,
        row.line,
      );
    }
    if (columns.length === LIMITS.columns) {
      throw reading.error(
        'too-large',
        `the sweeps are over the limit of ${counted(LIMITS.columns, 'sweep')}. Thin them.`,
      );
    }
    requireMemory((columns.length + 1) * size * 8, reading.context, what, 'Thin them');
    const values = row.numbers.slice(0, size);
    for (let at = 0; at < size; at++) {
      if (Number.isNaN(values[at])) values[at] = parseNumber(row.text(at), '.');
      if (Number.isSafeInteger(values[at])) continue;
      const fault = `allocations must be whole numbers, but cell ${at + 1} has ${quote(row.text(at))}`;
      throw reading.error('invalid-data', `${fault}. Fix it, or check ${option('input')}.`, row.line);
    }
    columns.push({ kind: 'numeric', name: `sweep${columns.length + 1}`, values });
  });
  if (columns.length === 0 || size === 0)
    throw reading.error('invalid-data', `there are no sweeps. Check ${option('input')}.`);
  return { size, columns, ...(header && { ids: names }) };
}
