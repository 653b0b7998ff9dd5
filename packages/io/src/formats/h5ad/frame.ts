import type { Metadata } from 'h5wasm';
import { ensure } from '../damage.js';
import type { Cell, Field } from '../typed-rows.js';
import type { Hdf5File } from './hdf5.js';
import { CLASS, toCells, type ValueType } from './values.js';

/** A column of `obs` or `var`. */
export interface FrameColumn extends Field {
  /** The cells of the rows from `start` up to `end`. */
  read(start: number, end: number): Cell[];
}

/** One of AnnData's data frames. */
export interface Frame {
  readonly size: number;
  readonly index: FrameColumn;
  /** The columns other than the index. One of a type that cannot be read is left out. */
  columns(): FrameColumn[];
}

function plainColumn(
  file: Hdf5File,
  path: string,
  name: string,
  member?: ValueType,
): FrameColumn | undefined {
  const { type, enum_type: named }: Metadata = member ?? file.describe(path);
  const read: FrameColumn['read'] = (start, end) =>
    file.read(path, start, end, (bytes, whole) => toCells(bytes, whole, member));
  if (type === CLASS.string) return { name, kind: 'text', read };
  if (type === CLASS.integer || type === CLASS.float) return { name, kind: 'numeric', read };
  if (!named) return undefined;
  // h5py calls the values of a boolean FALSE and TRUE, and pandas prints them as False and True.
  const words = new Map<Cell, string>(
    Object.entries(named.members).map(([word, code]) => [
      code,
      word.replace(/^(?:TRUE|FALSE)$/, (all) => all[0] + all.slice(1).toLowerCase()),
    ]),
  );
  return {
    name,
    kind: 'categorical',
    read: (start, end) => read(start, end).map((code) => words.get(code) ?? ''),
  };
}

/** Codes that stand for the categories at `path`, and -1 for a missing cell. */
function withCategories(
  file: Hdf5File,
  codes: FrameColumn | undefined,
  path: string,
): FrameColumn | undefined {
  const categories = storedColumn(file, path, '');
  if (!codes || !categories) return undefined;
  let levels: Cell[] | undefined;
  const toLevel = (code: Cell): string => {
    const count = (): number => lengthOf(file, path);
    if (!levels) ensure(count() <= 100 * file.size, 'too many categories');
    levels ??= categories.read(0, count());
    ensure(Number(code) < levels.length, 'a code has no category');
    return String(levels[Number(code)] ?? '');
  };
  return { name: codes.name, kind: 'categorical', read: (start, end) => codes.read(start, end).map(toLevel) };
}

function lengthOf(file: Hdf5File, path: string): number {
  const { shape } = file.describe(
    file.kind(path) === 'group'
      ? `${path}/${file.members(path).includes('codes') ? 'codes' : 'values'}`
      : path,
  );
  ensure(shape.length === 1, 'a column is not a vector');
  return shape[0];
}

/** A dataset, or from anndata 0.8 on a group of codes and categories, or of values and a mask. */
function storedColumn(file: Hdf5File, path: string, name: string): FrameColumn | undefined {
  if (file.kind(path) === 'dataset')
    return file.describe(path).shape.length === 1 ? plainColumn(file, path, name) : undefined;
  const members = file.members(path);
  if (members.includes('codes'))
    return withCategories(file, plainColumn(file, `${path}/codes`, name), `${path}/categories`);
  const [values, mask] = ['values', 'mask'].map(
    (part) => members.includes(part) && plainColumn(file, `${path}/${part}`, name),
  );
  if (!values || !mask) return undefined;
  const read: FrameColumn['read'] = (start, end) => {
    const masked = mask.read(start, end);
    return values.read(start, end).map((cell, at) => (masked[at] === 'True' || masked[at] === 1 ? '' : cell));
  };
  return { ...values, read };
}

/** From anndata 0.7 on, a frame is a group with a member for each column. */
function groupFrame(file: Hdf5File, path: string): Frame {
  const indexName = String(file.attribute(path, '_index')[0] ?? '_index');
  const index = storedColumn(file, `${path}/${indexName}`, indexName);
  ensure(index, 'a frame has no index');
  const columns = (): FrameColumn[] => {
    // anndata 0.7 keeps the categories of all columns in one group.
    const coded = file.members(`${path}/__categories`);
    return file
      .attribute(path, 'column-order')
      .map(String)
      .filter((name) => name !== indexName)
      .flatMap((name) => {
        const column = storedColumn(file, `${path}/${name}`, name);
        return (
          (coded.includes(name) ? withCategories(file, column, `${path}/__categories/${name}`) : column) ?? []
        );
      });
  };
  return { size: lengthOf(file, `${path}/${indexName}`), index, columns };
}

/** Before anndata 0.7, a frame is a dataset of records that start with the index, and its categories are in `uns`. */
function recordFrame(file: Hdf5File, path: string): Frame {
  const [first, ...rest] = file.describe(path).compound_type?.members ?? [];
  const index = plainColumn(file, path, first.name, first);
  ensure(index, 'a frame has no index');
  const columns = (): FrameColumn[] =>
    rest.flatMap((member) => {
      const [column, categories] = [
        plainColumn(file, path, member.name, member),
        `uns/${member.name}_categories`,
      ];
      return (file.kind(categories) ? withCategories(file, column, categories) : column) ?? [];
    });
  return { size: lengthOf(file, path), index, columns };
}

export function openFrame(file: Hdf5File, path: string): Frame {
  return file.kind(path) === 'dataset' ? recordFrame(file, path) : groupFrame(file, path);
}
