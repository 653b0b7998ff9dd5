import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { findRecords, type Records } from './records.js';

/** Records, with the reading whose options name their columns. */
export interface Shaped {
  readonly records: Records;
  readonly reading: Reading;
}

/** How a list of numbers starts. */
const LIKE_LIST = /^(?:(?:array|tensor|c)?[[({]+\s*(?:[-+.\d]|np\.)|[-+.\de]+[,;| ]+[-+.\de]+[,;| ]+[-+.\d])/;

/** The file's table with a row for each individual and a number or a text in each cell. */
export async function reshape(grid: Grid, given: Reading): Promise<Shaped> {
  const { transpose, pivot } = given.options;
  const turned =
    transpose && !grid.transposed
      ? await (await import('./transpose.js')).transposed(grid, given)
      : undefined;
  const reading = turned?.reading ?? given;
  let records = turned?.records ?? (await findRecords(grid, reading));
  if (pivot) records = await (await import('./pivot.js')).pivoted(records, reading);
  const listed = records.sample
    .slice(0, 20)
    .some(({ cells, numbers }) =>
      cells.some((cell, at) => Number.isNaN(numbers[at]) && LIKE_LIST.test(cell)),
    );
  return { records: listed ? (await import('./lists.js')).expandLists(records, reading) : records, reading };
}
