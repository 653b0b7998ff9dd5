import { quote, requireMemory } from '@clustercert/core';
import type { Metadata } from 'h5wasm';
import type { RandomAccess } from '../../bytes/random-access.js';
import type { Reading } from '../../reading.js';
import { ensure } from '../damage.js';
import { withFileName } from '../foreign.js';
import type { Cell } from '../typed-rows.js';
import { checkingHeaps } from './heap.js';
import { checked, hdf5, mount, withMemory } from './library.js';
import { toCells } from './values.js';

/** Filters from this number on are plug-ins, such as LZF and Blosc. */
const FIRST_PLUGIN_FILTER = 256;

/** An HDF5 file that is open for reading. Paths have no slash in front. */
export class Hdf5File {
  readonly size: number;
  private readonly id: bigint;
  private readonly unmount: () => void;
  private readonly reading: Reading;

  constructor({ size, readSync }: RandomAccess, reading: Reading) {
    const { path, unmount } = mount(size, checkingHeaps(readSync as NonNullable<typeof readSync>, size));
    this.size = size;
    this.unmount = unmount;
    this.reading = reading;
    try {
      this.id = checked(() => hdf5.open(path, hdf5.H5F_ACC_RDONLY, false, -1, -1));
    } catch (error) {
      unmount();
      throw error;
    }
  }

  close(): void {
    try {
      checked(() => hdf5.close_file(this.id));
    } catch {
      // A damaged file has had its error already.
    }
    this.unmount();
  }

  /** The names in a group, or none if there is no such group. */
  members(path: string): string[] {
    return this.kind(path) === 'group' ? checked(() => hdf5.get_names(this.id, `/${path}`, false)) : [];
  }

  /** Undefined if there is nothing at the path, or a link to somewhere else. */
  kind(path: string): 'group' | 'dataset' | undefined {
    if (path === '') return 'group';
    const slash = path.lastIndexOf('/');
    if (!this.members(path.slice(0, Math.max(0, slash))).includes(path.slice(slash + 1))) return undefined;
    const type = checked(() => hdf5.get_type(this.id, `/${path}`));
    return type === hdf5.H5G_GROUP ? 'group' : type === hdf5.H5G_DATASET ? 'dataset' : undefined;
  }

  /** An attribute's values, or none if it is absent. */
  attribute(path: string, name: string): Cell[] {
    const [id, place] = [this.id, `/${path}`];
    if (!checked(() => hdf5.get_attribute_names(id, place)).includes(name)) return [];
    const type = checked(() => hdf5.get_attribute_metadata(id, place, name));
    const size = type.size * type.total_size;
    ensure(size <= this.size, 'an attribute is larger than its file');
    if (size === 0) return [];
    return withMemory(
      size,
      (address) => hdf5.get_attribute_data(id, place, name, address),
      (bytes, address) => {
        const cells = toCells(bytes, type);
        if (type.vlen) checked(() => hdf5.reclaim_vlen_memory(id, place, name, address));
        return cells;
      },
    );
  }

  /** A dataset's type and shape. */
  describe(path: string): Metadata & { shape: number[] } {
    const type = checked(() => hdf5.get_dataset_metadata(this.id, `/${path}`));
    return { ...type, shape: type.shape ?? [] };
  }

  /** Hands `decode` the bytes of the rows from `start` up to `end`. Any strings that they point to last until it returns. */
  read<Result>(
    path: string,
    start: number,
    end: number,
    decode: (bytes: Uint8Array, type: Metadata) => Result,
  ): Result {
    const [id, place, type] = [this.id, `/${path}`, this.describe(path)];
    const [rows, ...rest] = type.shape;
    ensure(start >= 0 && start <= end && end <= rows, 'rows outside a dataset');
    if (start === end) return decode(new Uint8Array(0), type);
    this.requireKnownFilters(path);
    const size = rest.reduce((product, length) => product * length, (end - start) * type.size);
    requireMemory(
      size,
      this.reading.context,
      this.reading.locate(`a part of ${quote(path)}`),
      'Save a smaller file',
    );
    const count = [end - start, ...rest].map(BigInt);
    const offset = [start, ...rest.map(() => 0)].map(BigInt);
    const strides = count.map(() => 1n);
    return withMemory(
      size,
      (address) => hdf5.get_dataset_data(id, place, count, offset, strides, address),
      (bytes, address) => {
        const result = decode(bytes, type);
        if (type.vlen) checked(() => hdf5.reclaim_vlen_memory_count(id, place, '', address, count));
        return result;
      },
    );
  }

  private requireKnownFilters(path: string): void {
    const plugin = checked(() => hdf5.get_dataset_filters(this.id, `/${path}`)).find(
      ({ id }) => id >= FIRST_PLUGIN_FILTER,
    );
    if (!plugin) return;
    const command = `python -c "import anndata; anndata.read_h5ad('data.h5ad').write_h5ad('converted.h5ad', compression='gzip')"`;
    throw this.reading.error(
      'invalid-data',
      `the data is compressed with ${quote(plugin.name)}, which cannot be read. Convert it with: ${withFileName(command, this.reading)}`,
    );
  }
}
