import { requireMemory } from '@clustercert/core';
import { parquetHeader, readPage } from 'hyparquet/src/column.js';
import { convert } from 'hyparquet/src/convert.js';
import { decompressPage } from 'hyparquet/src/datapage.js';
import type { ColumnDecoder, DecodedArray, PageHeader } from 'hyparquet/src/types.js';
import { joinBytes } from '../../bytes/source.js';
import type { Reading } from '../../reading.js';
import { ensure } from '../damage.js';
import { wrapFirstValue } from './delta.js';
import { checkPage } from './runs.js';

/** The values of a page are held in one array on the heap. Writers put in about a million at most. */
const MOST_PAGE_VALUES = 2 ** 25;

/** A page without its compression. The levels of the second version are never compressed. */
function unpack(stored: Uint8Array, header: PageHeader, { codec, compressors }: ColumnDecoder): Uint8Array {
  const { uncompressed_page_size: size, data_page_header_v2: second } = header;
  if (header.type !== 'DATA_PAGE_V2' || !second) return decompressPage(stored, size, codec, compressors);
  const levels = second.repetition_levels_byte_length + second.definition_levels_byte_length;
  if (second.is_compressed === false || size === levels) return stored;
  return joinBytes([
    stored.subarray(0, levels),
    decompressPage(stored.subarray(levels), size - levels, codec, compressors),
  ]);
}

/**
 * The rows of a column chunk, decoded a page at a time. A row is a value, or arrays as deep as the schema.
 * `count` is the number of values that the chunk declares.
 */
export function* chunkRows(
  bytes: Uint8Array,
  count: number,
  decoder: ColumnDecoder,
  reading: Reading,
): Generator<DecodedArray> {
  const reader = { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
  const plain: ColumnDecoder = { ...decoder, codec: 'UNCOMPRESSED' };
  const repeated = decoder.schemaPath.slice(1).some(({ element }) => element.repetition_type === 'REPEATED');
  let dictionary: DecodedArray | undefined;
  // The last list of a page may go on in the next.
  let unfinished: unknown[] | undefined;
  for (let left = count; left > 0; ) {
    const header = parquetHeader(reader);
    const stored = bytes.subarray(reader.offset, reader.offset + header.compressed_page_size);
    ensure(stored.length === header.compressed_page_size, 'a page runs past its chunk');
    reader.offset += stored.length;
    if (header.type === 'INDEX_PAGE') continue;
    requireMemory(
      header.uncompressed_page_size,
      reading.context,
      reading.locate('a page of values'),
      'Save the file again',
    );
    const page = unpack(stored, header, decoder);
    const decode = ({ buffer, byteOffset, length }: Uint8Array): DecodedArray => {
      const sizes = { compressed_page_size: length, uncompressed_page_size: length };
      const view = new DataView(buffer, byteOffset, length);
      return readPage({ view, offset: 0 }, { ...header, ...sizes }, plain, dictionary, unfinished, 0)
        .data as DecodedArray;
    };
    if (header.type === 'DICTIONARY_PAGE') {
      ensure(
        Number(header.dictionary_page_header?.num_values) <= 8 * page.length,
        'a dictionary is too short',
      );
      dictionary = convert(decode(page), decoder);
      continue;
    }
    const second = header.type === 'DATA_PAGE_V2' ? header.data_page_header_v2 : undefined;
    const values = Number((second ?? header.data_page_header)?.num_values);
    ensure(
      values >= 0 && values <= Math.min(left, MOST_PAGE_VALUES) && !(Number(second?.num_nulls) < 0),
      'a page has too many values',
    );
    if (values === 0) continue;
    const start = checkPage(page, header, decoder);
    const isDelta =
      decoder.type === 'INT32' && (second ?? header.data_page_header)?.encoding === 'DELTA_BINARY_PACKED';
    left -= values;
    const rows = decode(isDelta ? wrapFirstValue(page, start) : page);
    unfinished = repeated && left > 0 ? (rows as unknown[]).splice(-1) : undefined;
    yield rows;
  }
}
