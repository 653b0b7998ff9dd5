import type { Source } from '../../bytes/source.js';
import type { Reading } from '../../reading.js';
import type { RowSource } from '../../rows/grid.js';
import { Lines } from '../lines.js';
import { neededFields, requireProportion, requireShape, requireSquare } from '../shape.js';
import { Entries, refuseNeighbourGraph, type SparseRows, sparseBlock } from '../sparse.js';
import { blockBatches, type Field, numberedNames, numericFields, typedSource } from '../typed-rows.js';
import { type MtxHeader, readMtxHeader } from './header.js';
import { findMargins } from './tenx.js';
import { visitValues } from './values.js';

/** The matrix with an individual in each row. */
async function readEntries(
  lines: Lines,
  header: MtxHeader,
  inColumns: boolean,
  reading: Reading,
): Promise<SparseRows> {
  const { mirror, count } = header;
  const entries = new Entries(mirror === 0 ? count : 2 * count, reading);
  const add = (row: number, column: number, value: number): void =>
    inColumns ? entries.add(column, row, value) : entries.add(row, column, value);
  await visitValues(lines, header, reading, (row, column, value) => {
    add(row, column, value);
    if (mirror !== 0 && row !== column) add(column, row, mirror * value);
  });
  // Distances are often saved as one triangle of a matrix that is not declared symmetric.
  if (reading.wantsPairs && header.coordinate) entries.mirrorTriangle();
  return entries.byRows(inColumns ? header.columns : header.rows);
}

/** A Matrix Market file. No row is whole until the last line has come, so the entries are held. */
export async function mtxRows(
  text: AsyncIterable<string>,
  source: Source,
  reading: Reading,
): Promise<RowSource> {
  const lines = new Lines(text, reading);
  const header = await readMtxHeader(lines, reading);
  const { inColumns, ids, features } = await findMargins(source, header, reading);
  const [rows, width] = inColumns ? [header.columns, header.rows] : [header.rows, header.columns];
  requireShape(rows, width, reading);
  if (reading.wantsPairs) requireSquare(rows, width, reading);
  const names = (reading.wantsPairs ? ids : features) ?? numberedNames('V', width);
  const idField: Field = { name: reading.wantsPairs ? '' : 'barcode', kind: 'text', role: 'id' };
  const fields = [...(ids ? [idField] : []), ...numericFields(names)];
  const needed = neededFields(fields, rows, Number.POSITIVE_INFINITY, reading);

  const matrix = await readEntries(lines, header, inColumns, reading);
  requireProportion(rows, needed.length, lines.characters, reading);
  if (reading.options.input === 'distances') refuseNeighbourGraph(matrix, reading);
  reading.unit = 'row';
  const block = sparseBlock(matrix, width, ids ? 1 : 0);
  const fill: typeof block.fill = (row, at) => {
    if (ids) row.set(0, ids[at]);
    block.fill(row, at);
  };
  const batches = blockBatches(
    [{ size: width === 0 ? 0 : rows, fill }],
    { rows, columns: fields.length },
    reading,
  );
  if (ids) return { ...typedSource(fields, batches), transposed: true };
  return { batches, header: false, keepsBlankRows: true, columns: fields, transposed: true };
}
