import { counted, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { Notation } from '../numbers/notation.js';
import { looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { detach, extent, type Row } from '../rows/row.js';
import { isWord } from '../table/header.js';
import { numberAt } from './cell.js';
import { MatrixRows, type ReadMatrix } from './rows.js';

/** How many cells a record's name takes. Even where it is not padded, it may hold blanks within ten characters. */
function nameCells(row: Row, reading: Reading): number {
  let [cells, length] = [1, row.text(0).length];
  for (; cells < row.width && isWord(row.text(cells), reading); cells++) {
    length += 1 + row.text(cells).length;
    if (length > 10) break;
  }
  return cells;
}

/** How many values each record has, judged by the first two. */
function recordLength(
  [first, second]: readonly Row[],
  size: number,
  reading: Reading,
): (record: number) => number {
  const values = (row: Row): number => extent(row) - nameCells(row, reading);
  // A square record that wraps straight after its name goes on with its diagonal cell.
  const wraps = second !== undefined && looksNumeric(second.text(0)) && Number(second.text(0)) === 0;
  if (first === undefined || (values(first) === 0 && !wraps)) return (record) => record;
  return values(first) === 1 && second !== undefined && values(second) === 2
    ? (record) => record + 1
    : () => size;
}

/** A count, then a name and its values for each individual: square, or the lower triangle. */
export async function readPhylip(grid: Grid, first: number, reading: Reading): Promise<ReadMatrix> {
  const top = grid.sample[first];
  const invalid = (fault: string, line?: number): Error =>
    reading.error(
      'invalid-data',
      `${fault}. Check the count and ${option('layout')}. Either pad every name to ten characters, or put a blank after it.`,
      line,
    );
  if (!/^\d{1,15}$/.test(top.text(0)) || extent(top) > 1)
    throw invalid('a PHYLIP matrix must start with a count', top.line);
  const size = Number(top.text(0));
  const records = grid.sample.slice(first + 1);
  const lengthOf = recordLength(records, size, reading);
  const notation = new Notation(records, (column) => column > 0, grid.delimiter, reading);
  const matrix = new MatrixRows(size, reading);
  const ids: string[] = [];
  let values: number[] = [];
  await grid.visit(first + 1, notation.decimal, (row) => {
    let column = 0;
    if (ids.length === matrix.count) {
      if (ids.length === size) throw invalid(`the count is ${size}, but more records follow`, row.line);
      column = nameCells(row, reading);
      ids.push(detach(Array.from({ length: column }, (_, at) => row.text(at)).join(' ')));
    }
    const needed = lengthOf(matrix.count);
    const wrongLength = (count: string): Error =>
      invalid(
        `record ${quote(ids[ids.length - 1])} needs ${counted(needed, 'value')}, but has ${count}`,
        row.line,
      );
    if (column === 0 && Number.isNaN(row.numbers[0]) && isWord(row.text(0), reading))
      throw wrongLength(String(values.length));
    for (const width = extent(row); column < width; column++) values.push(numberAt(row, column, notation));
    if (values.length > needed) throw wrongLength('more');
    if (values.length < needed) return;
    matrix.add(new Float64Array(values));
    values = [];
  });
  if (matrix.count < size)
    throw invalid(`the count is ${size}, but the file ends after ${counted(matrix.count, 'whole record')}`);
  return { triangle: matrix.finish(), ids };
}
