import { counted, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../../reading.js';
import type { RowSource } from '../../rows/grid.js';
import { reportingDamage } from '../damage.js';
import { type Input, randomAccess } from '../input.js';
import { neededFields, requireShape } from '../shape.js';
import { type Block, blockBatches, type TypedRow, typedSource } from '../typed-rows.js';
import { flatten, toCell, toListText } from './cells.js';
import { type Column, planColumns, rangeField } from './columns.js';
import { ParquetFile } from './file.js';
import { pandasFacts } from './pandas.js';

/** Puts a column's next value into a row, from the table's column `first` on. */
function filler(
  { name, form, fields }: Column,
  first: number,
  next: () => unknown,
  reading: Reading,
): (row: TypedRow) => void {
  if (form === 'scalar') return (row) => row.set(first, toCell(next()));
  if (form === 'list') return (row) => row.set(first, toListText(next()));
  return (row) => {
    const values = flatten(next());
    if (values.length > 0 && values.length !== fields.length) {
      throw reading.error(
        'invalid-data',
        `the lists in column ${quote(name)} must have one length, but this has ${counted(values.length, 'value')} and not ${fields.length}. Correct them, or give ${option('exclude', [name])}.`,
        row.line,
      );
    }
    for (let at = 0; at < fields.length; at++)
      row.set(first + at, values.length > 0 ? toCell(values[at]) : Number.NaN);
  };
}

async function open(input: Input, reading: Reading): Promise<RowSource> {
  const access = await randomAccess(input, reading);
  const file = await ParquetFile.open(access, reading);
  requireShape(file.rows, file.leaves.length, reading);
  const pandas = pandasFacts(file.metadata);
  const columns = await planColumns(file, pandas, reading);
  const fields = [...rangeField(pandas), ...columns.flatMap((column) => column.fields)];
  const needed = new Set(neededFields(fields, file.rows, access.size, reading));
  for (const { name, form, fields } of columns)
    if (form === 'vector')
      reading.decide(`the lists in ${quote(name)} read as ${counted(fields.length, 'column')}`);

  async function* blocks(): AsyncGenerator<Block> {
    const { range } = pandas;
    for (const [group, size] of file.groups.entries()) {
      const fillers: ((row: TypedRow) => void)[] = [];
      if (range) fillers.push((row) => row.set(0, range.start + (row.line - 1) * range.step));
      let first = fillers.length;
      for (const column of columns) {
        if (size > 0 && column.fields.some((_, at) => needed.has(first + at)))
          fillers.push(filler(column, first, await file.column(group, column.leaf), reading));
        first += column.fields.length;
      }
      yield {
        size,
        fill(row) {
          for (const fill of fillers) fill(row);
        },
      };
    }
  }
  return typedSource(fields, blockBatches(blocks(), { rows: file.rows, columns: fields.length }, reading));
}

/** An Apache Parquet file, read a row group at a time, and only in the columns that are needed. */
export function parquetRows(input: Input, reading: Reading): Promise<RowSource> {
  reading.unit = 'row';
  return reportingDamage('Parquet', reading, () => open(input, reading));
}
