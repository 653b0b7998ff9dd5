import { quoteList } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Dataset } from '../options.js';
import type { Reading } from '../reading.js';
import type { Row } from '../rows/row.js';
import type { Records } from '../table/records.js';
import { fold } from '../table/spelling.js';

/** This many columns are enough to tell rows apart. */
const MOST_COLUMNS = 8;

/** A column that the file of labels has in common with the data. */
interface SharedColumn {
  readonly name: string;
  /** Its position in the file. */
  readonly at: number;
  /** The data's cell. */
  cell(row: number): string;
}

/** Numbers are compared to 12 digits, since writers round the last ones. */
function comparable(cell: string): string {
  return cell !== '' && Number.isFinite(Number(cell)) ? Number(cell).toPrecision(12) : fold(cell);
}

/** The columns, other than that of the labels, whose names the data has too. */
export function sharedColumns(
  { header = [] }: Records,
  labels: number,
  dataset?: Pick<Dataset, 'data' | 'keys'>,
): SharedColumn[] {
  const positions = new Map(header.map((name, at) => [fold(name), at]));
  const features = dataset && 'columns' in dataset.data ? dataset.data.columns : [];
  const shared = new Map<number, SharedColumn>();
  for (const column of [...(dataset?.keys ?? []), ...features]) {
    const at = positions.get(fold(column.name));
    if (at === undefined || at === labels || shared.has(at)) continue;
    const cell = (row: number): string => {
      if ('cells' in column) return column.cells[row];
      if (column.kind === 'categorical') return column.levels[column.codes[row]] ?? '';
      return Number.isNaN(column.values[row]) ? '' : String(column.values[row]);
    };
    if (shared.set(at, { name: column.name, at, cell }).size === MOST_COLUMNS) break;
  }
  return [...shared.values()];
}

function combine(cells: readonly string[], reading: Reading): string {
  return cells.map((cell) => (reading.missing.has(cell) ? '' : comparable(cell))).join('\n');
}

/** What a row of the file holds in the shared columns. */
export function sharedCells(row: Row, columns: readonly SharedColumn[], reading: Reading): string {
  return combine(
    columns.map(({ at }) => row.text(at)),
    reading,
  );
}

/**
 * For each row of the data, the file's row, if the shared columns show that the file has the same rows in another
 * order. Rows that are alike in those columns must have one label.
 */
export function reorder(
  columns: readonly SharedColumn[],
  theirs: readonly string[],
  labels: readonly string[],
  reading: Reading,
): number[] | undefined {
  const ours = theirs.map((_, row) =>
    combine(
      columns.map(({ cell }) => cell(row)),
      reading,
    ),
  );
  if (ours.every((key, row) => key === theirs[row])) return undefined;
  const sorted = theirs.toSorted();
  if (ours.toSorted().some((key, at) => key !== sorted[at])) return undefined;
  const names = quoteList(columns.map(({ name }) => name));
  const rows = new Map(theirs.map((key, row) => [key, row]));
  if (theirs.some((key, row) => labels[rows.get(key) as number] !== labels[row])) {
    throw reading.error(
      'ambiguous-input',
      `the rows are in another order than the data's, to judge by ${names}, and nothing tells them all apart. Add a column of ids to both files, or join them by position with ${option('id', false)}.`,
    );
  }
  reading.decide(`labels joined on ${names}`);
  return ours.map((key) => rows.get(key) as number);
}
