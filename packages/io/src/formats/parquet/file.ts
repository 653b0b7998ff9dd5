import { quote } from '@clustercert/core';
import { DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { parquetMetadata, parquetSchema } from 'hyparquet/src/metadata.js';
import type { ColumnMetaData, Compressors, FileMetaData, SchemaTree } from 'hyparquet/src/types.js';
import type { RandomAccess } from '../../bytes/random-access.js';
import type { Reading } from '../../reading.js';
import { ensure } from '../damage.js';
import { chunkRows } from './pages.js';

/** A column as it is stored. A struct or a list has one for each of its primitive members. */
export interface Leaf {
  /** Its place among the column chunks of a row group. */
  readonly index: number;
  /** From the root of the schema. */
  readonly path: SchemaTree[];
}

/** hyparquet has these codecs itself. The others are in a library of their own. */
const BUILT_IN_CODECS = ['UNCOMPRESSED', 'SNAPPY'];

async function compressorsFor({ codec }: ColumnMetaData, reading: Reading): Promise<Compressors | undefined> {
  if (BUILT_IN_CODECS.includes(codec)) return undefined;
  const { compressors } = await import('hyparquet-compressors');
  if (codec in compressors) return compressors;
  ensure(codec, 'unknown codec');
  throw reading.error(
    'invalid-data',
    `the codec ${quote(codec)} cannot be read. Save the file with Snappy or zstd.`,
  );
}

function leafPaths(path: SchemaTree[]): SchemaTree[][] {
  const { children } = path[path.length - 1];
  return children.length === 0 ? [path] : children.flatMap((child) => leafPaths([...path, child]));
}

/** A Parquet file's metadata, and its column chunks on demand. */
export class ParquetFile {
  readonly metadata: FileMetaData;
  readonly leaves: readonly Leaf[];
  /** The number of rows in each row group. */
  readonly groups: readonly number[];
  readonly rows: number;
  private readonly access: RandomAccess;
  private readonly reading: Reading;

  static async open(access: RandomAccess, reading: Reading): Promise<ParquetFile> {
    ensure(access.size >= 12, 'too short');
    const tail = await access.read(access.size - 8, access.size);
    const start = access.size - 8 - new DataView(tail.buffer, tail.byteOffset).getUint32(0, true);
    ensure(start >= 4 && String.fromCharCode(...tail.subarray(4)) === 'PAR1', 'no footer');
    const footer = new Uint8Array(await access.read(start, access.size));
    return new ParquetFile(parquetMetadata(footer.buffer, { geoparquet: false }), access, reading);
  }

  private constructor(metadata: FileMetaData, access: RandomAccess, reading: Reading) {
    this.metadata = metadata;
    this.access = access;
    this.reading = reading;
    this.leaves = leafPaths([parquetSchema(metadata)]).map((path, index) => ({ path, index }));
    this.groups = metadata.row_groups.map((group) => Number(group.num_rows));
    this.rows = this.groups.reduce((sum, size) => sum + size, 0);
    ensure(
      this.groups.every((size) => size >= 0) && this.rows === Number(metadata.num_rows),
      'bad row count',
    );
  }

  chunk(group: number, { index, path }: Leaf): ColumnMetaData {
    const chunk = this.metadata.row_groups[group].columns[index].meta_data;
    ensure(
      chunk?.path_in_schema.join() === path[path.length - 1].path.join(),
      'the chunks do not follow the schema',
    );
    return chunk;
  }

  /** Reads one column of one row group. The function gives a row's value at each call. */
  async column(group: number, leaf: Leaf): Promise<() => unknown> {
    const chunk = this.chunk(group, leaf);
    const start = Number(chunk.dictionary_page_offset || chunk.data_page_offset);
    const end = start + Number(chunk.total_compressed_size);
    ensure(start >= 0 && start <= end && end <= this.access.size, 'a chunk is outside the file');
    const { element } = leaf.path[leaf.path.length - 1];
    const { logical_type: logical } = element;
    const decoder = {
      pathInSchema: chunk.path_in_schema,
      type: chunk.type,
      // hyparquet scales a decimal only if it has the older of its two annotations.
      element:
        logical?.type === 'DECIMAL'
          ? { ...element, converted_type: logical.type, scale: logical.scale }
          : element,
      schemaPath: leaf.path,
      codec: chunk.codec,
      compressors: await compressorsFor(chunk, this.reading),
      parsers: { ...DEFAULT_PARSERS, jsonFromBytes: DEFAULT_PARSERS.stringFromBytes },
    };
    const pages = chunkRows(
      await this.access.read(start, end),
      Number(chunk.num_values),
      decoder,
      this.reading,
    );
    let page: ArrayLike<unknown> = [];
    let at = 0;
    return () => {
      while (at === page.length) {
        const next = pages.next();
        ensure(!next.done, 'a chunk has too few rows');
        [page, at] = [next.value, 0];
      }
      ensure(page[at] !== undefined, 'an index is outside its dictionary');
      return page[at++];
    };
  }
}
