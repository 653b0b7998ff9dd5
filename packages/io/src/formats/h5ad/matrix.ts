import { quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../../reading.js';
import { ensure } from '../damage.js';
import { Entries, refuseNeighbourGraph, type SparseRows, sparseBlock } from '../sparse.js';
import type { Block } from '../typed-rows.js';
import type { Place } from './catalog.js';
import { openFrame } from './frame.js';
import type { Hdf5File } from './hdf5.js';
import { toNumbers } from './values.js';

/** About this many values are read at a time. */
const BLOCK_VALUES = 2 ** 20;

/** A compressed chunk is unpacked whole at each read, so a block grows to hold whole chunks, up to this size. */
const MOST_BLOCK_VALUES = 2 ** 25;

export interface StoredMatrix {
  readonly rows: number;
  readonly width: number;
  /** The names of its columns, if it carries its own. */
  readonly names?: readonly string[];
  /** The rows, which go into the table's columns from `first` on. Only the `needed` columns are sure to be right. */
  blocks(first: number, needed: readonly number[]): Iterable<Block> | AsyncIterable<Block>;
}

function denseMatrix(file: Hdf5File, { path, member }: Place): StoredMatrix {
  const { shape, chunks } = file.describe(path);
  const [rows, width = 1, ...more] = [...shape, ...(member?.array_type?.shape ?? [])];
  ensure(rows >= 0 && more.length === 0, 'a matrix does not have two dimensions');
  const chunkRows = Math.min(chunks?.[0] || 1, Math.ceil(MOST_BLOCK_VALUES / width));
  const step = chunkRows * Math.ceil(BLOCK_VALUES / (chunkRows * Math.max(1, width)));
  function* blocks(first: number, needed: readonly number[]): Generator<Block> {
    for (let start = 0; start < rows; start += step) {
      const end = Math.min(rows, start + step);
      const values = file.read(path, start, end, (bytes, type) => toNumbers(bytes, type, member));
      yield {
        size: end - start,
        fill(row, at) {
          for (const column of needed) row.set(first + column, values[at * width + column]);
        },
      };
    }
  }
  return { rows, width, blocks };
}

/** A data frame in `obsm`, as tools for deconvolution and for proteins write. Undefined unless it is all numbers. */
function frameMatrix(file: Hdf5File, path: string): StoredMatrix | undefined {
  const frame = openFrame(file, path);
  const [rows, columns] = [frame.size, frame.columns()];
  if (!columns.every(({ kind }) => kind === 'numeric')) return undefined;
  function* blocks(first: number, needed: readonly number[]): Generator<Block> {
    const step = Math.ceil(BLOCK_VALUES / Math.max(1, needed.length));
    for (let start = 0; start < rows; start += step) {
      const end = Math.min(rows, start + step);
      const cells = needed.map((column) => columns[column].read(start, end));
      yield {
        size: end - start,
        fill(row, at) {
          for (const [place, column] of needed.entries()) row.set(first + column, cells[place][at]);
        },
      };
    }
  }
  return { rows, width: columns.length, names: columns.map(({ name }) => name), blocks };
}

/** The rows of a CSR matrix or the columns of a CSC one, some at a time, each run with the position of its first. */
function* sparseRuns(
  file: Hdf5File,
  path: string,
  count: number,
  length: number,
): Generator<[number, SparseRows]> {
  const read = (part: string, start: number, end: number): ArrayLike<number> =>
    file.read(`${path}/${part}`, start, end, toNumbers);
  const pointers = Float64Array.from(read('indptr', 0, count + 1));
  ensure(
    pointers.every(
      (pointer, at) => at === 0 || (pointer >= pointers[at - 1] && pointer - pointers[at - 1] <= 16 * length),
    ),
    'bad indptr',
  );
  for (let [start, end] = [0, 0]; start < count; start = end) {
    while (end < count && pointers[end] - pointers[start] < BLOCK_VALUES) end++;
    const [from, to] = [pointers[start], pointers[end]];
    const columns = read('indices', from, to);
    for (let at = 0; at < columns.length; at++)
      ensure(columns[at] >= 0 && columns[at] < length, 'an index is outside the matrix');
    yield [
      start,
      {
        starts: pointers.slice(start, end + 1).map((pointer) => pointer - from),
        columns,
        values: read('data', from, to),
      },
    ];
  }
}

function sparseMatrix(
  file: Hdf5File,
  path: string,
  byRows: boolean,
  shape: readonly number[],
  reading: Reading,
): StoredMatrix {
  const [rows, width] = shape;
  ensure(shape.length === 2 && shape.every((length) => Number.isInteger(length) && length >= 0), 'bad shape');
  const runs = (): Generator<[number, SparseRows]> =>
    byRows ? sparseRuns(file, path, rows, width) : sparseRuns(file, path, width, rows);

  /** Holds the entries of the needed columns, since no row of a CSC matrix is whole before its last column. */
  async function gather(needed: readonly number[]): Promise<SparseRows> {
    const stored = file.describe(`${path}/data`).shape[0];
    const entries = new Entries(Math.min(stored, rows * needed.length), reading);
    const wanted = new Set(needed);
    for (const [first, { starts, columns, values }] of runs()) {
      for (let line = 0; line < starts.length - 1; line++) {
        if (!byRows && !wanted.has(first + line)) continue;
        for (let at = starts[line]; at < starts[line + 1]; at++) {
          if (byRows) entries.add(first + line, columns[at], values[at]);
          else entries.add(columns[at], first + line, values[at]);
        }
      }
      await reading.context.progress('Arranging rows', first, byRows ? rows : width);
    }
    return entries.byRows(rows);
  }

  async function* blocks(first: number, needed: readonly number[]): AsyncGenerator<Block> {
    const distances = reading.options.input === 'distances';
    if (byRows && !distances) {
      for (const [, run] of runs()) yield sparseBlock(run, width, first);
      return;
    }
    const whole = await gather(needed);
    if (distances) refuseNeighbourGraph(whole, reading);
    yield sparseBlock(whole, width, first);
  }
  return { rows, width, blocks };
}

export function openMatrix(file: Hdf5File, place: Place, reading: Reading): StoredMatrix {
  const { path } = place;
  if (file.kind(path) === 'dataset') return denseMatrix(file, place);
  // Before anndata 0.7 the attributes have other names.
  const either = (name: string, older: string): (string | number)[] => [
    ...file.attribute(path, name),
    ...file.attribute(path, older),
  ];
  const [encoding = ''] = either('encoding-type', 'h5sparse_format').map(String);
  if (/^cs[rc]/.test(encoding))
    return sparseMatrix(
      file,
      path,
      encoding.startsWith('csr'),
      either('shape', 'h5sparse_shape').slice(0, 2).map(Number),
      reading,
    );
  const frame = encoding === 'dataframe' && !reading.wantsPairs && frameMatrix(file, path);
  if (frame) return frame;
  throw reading.error(
    'invalid-data',
    `${quote(place.name)} is stored as ${quote(encoding)}, not as a matrix of numbers. Save it as a NumPy array, or choose another ${option('matrix')}.`,
  );
}
