import { counted, requireMemory } from '@clustercert/core';
import { atLeast, peek } from '../bytes/peek.js';
import { joinBytes } from '../bytes/source.js';
import type { Reading } from '../reading.js';
import type { RowSource } from '../rows/grid.js';
import type { Batch, Row } from '../rows/row.js';
import { MOST_HEADER_BYTES, type NpyHeader, parseNpyHeader } from './npy-header.js';

const CELLS_PER_BATCH = 2 ** 18;

/** A window on one row of the array's bytes. */
class ArrayRow implements Row {
  line = 0;
  readonly width: number;
  readonly numbers: Float64Array;
  private view: DataView = new DataView(new ArrayBuffer(0));
  private start = 0;
  private readonly step: number;
  private readonly read: NpyHeader['read'];

  constructor(width: number, step: number, header: NpyHeader) {
    this.width = width;
    this.numbers = new Float64Array(width);
    this.step = step;
    this.read = header.read;
  }

  advance(view: DataView, start: number): this {
    this.view = view;
    this.start = start;
    this.line++;
    for (let column = 0; column < this.width; column++) {
      const value = this.read(view, start + column * this.step);
      this.numbers[column] = Number.isFinite(value) ? (value as number) : Number.NaN;
    }
    return this;
  }

  text(column: number): string {
    if (column >= this.width) return '';
    const value = this.read(this.view, this.start + column * this.step);
    return Number.isNaN(value) ? '' : String(value).trim();
  }
}

/** The array's bytes in whole multiples of `unit`. Memory follows the bytes that arrive, not the header. */
async function* blocks(
  chunks: AsyncIterable<Uint8Array>,
  { offset, shape, itemBytes }: NpyHeader,
  unit: number,
  reading: Reading,
): AsyncGenerator<DataView> {
  const count = shape[0] * (shape[1] ?? 1);
  const mismatch = (fault: string): Error =>
    reading.error(
      'invalid-data',
      `the header promises ${counted(count, 'value')}, but the file ${fault}. Save the array again.`,
    );
  let waiting: Uint8Array[] = [];
  let [seen, length] = [0, 0];
  for await (const chunk of chunks) {
    const values = chunk.subarray(Math.max(0, offset - seen));
    seen += chunk.length;
    if (seen - offset > count * itemBytes) throw mismatch('holds more');
    waiting.push(values);
    length += values.length;
    requireMemory(length, reading.context, reading.locate('the array'), 'Save it in C order');
    if (length < unit) continue;
    const bytes = joinBytes(waiting);
    length = bytes.length % unit;
    waiting = [bytes.subarray(bytes.length - length)];
    yield new DataView(bytes.buffer, bytes.byteOffset, bytes.length - length);
  }
  if (seen - offset < count * itemBytes)
    throw mismatch(`ends after ${Math.floor((seen - offset) / itemBytes)}`);
}

/** A NumPy array of one or two dimensions. */
export async function npyRows(chunks: AsyncIterator<Uint8Array>, reading: Reading): Promise<RowSource> {
  reading.unit = 'row';
  const { head, all } = await peek(chunks, atLeast(MOST_HEADER_BYTES));
  const header = parseNpyHeader(joinBytes(head), reading);
  const { shape, itemBytes, byColumn } = header;
  const [height, width = 1] = shape;
  const rowBytes = width * itemBytes;
  const row = new ArrayRow(width, byColumn ? height * itemBytes : itemBytes, header);
  async function* batches(): AsyncGenerator<Batch> {
    if (height * width === 0) return;
    // In Fortran order, no row is whole until the last column has come.
    for await (const view of blocks(all, header, byColumn ? height * rowBytes : rowBytes, reading)) {
      const rows = view.byteLength / rowBytes;
      for (let next = 0; next < rows; ) {
        const end = Math.min(rows, next + Math.ceil(CELLS_PER_BATCH / width));
        yield () => (next < end ? row.advance(view, next++ * (byColumn ? itemBytes : rowBytes)) : undefined);
        if (byColumn) await reading.context.progress('Arranging rows', next, rows);
      }
    }
  }
  return { batches: batches(), header: false, vector: shape.length === 1, keepsBlankRows: true };
}
