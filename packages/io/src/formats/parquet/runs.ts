import { getMaxDefinitionLevel, getMaxRepetitionLevel } from 'hyparquet/src/schema.js';
import type { ColumnDecoder, PageHeader } from 'hyparquet/src/types.js';
import { ensure } from '../damage.js';

// hyparquet expands a run of repeated values at whatever length the file gives, so that a few damaged bytes can
// exhaust the heap and end the process. The runs of each page are therefore checked before it is decoded.

/** Checks runs of the RLE and bit-packing hybrid encoding, which hold at most `count` values. */
function checkRuns(bytes: Uint8Array, bitWidth: number, count: number): void {
  ensure(bitWidth <= 32, 'bad bit width');
  for (let [at, seen] = [0, 0]; at < bytes.length && seen < count; ) {
    let [header, scale] = [0, 1];
    do {
      header += (bytes[at] & 127) * scale;
      scale *= 128;
    } while (bytes[at++] > 127);
    const packed = header % 2 === 1;
    const length = packed ? 4 * (header - 1) : header / 2;
    // Writers pad the last packed run, some of them to 256 values.
    ensure(length <= count + 512, 'a run is longer than its page');
    at += packed ? (length * bitWidth) / 8 : Math.ceil(bitWidth / 8);
    seen += length;
  }
}

/** Checks the levels and the dictionary indices of a data page that has been decompressed. Gives where its values start. */
export function checkPage(page: Uint8Array, header: PageHeader, { schemaPath, type }: ColumnDecoder): number {
  const second = header.type === 'DATA_PAGE_V2' ? header.data_page_header_v2 : undefined;
  const { num_values: count, encoding } =
    second ?? (header.data_page_header as NonNullable<PageHeader['data_page_header']>);
  const view = new DataView(page.buffer, page.byteOffset, page.length);
  let at = 0;
  // A page of the first version has the length of each part in front of it.
  const part = (length?: number): Uint8Array => {
    const start = length === undefined ? at + 4 : at;
    at = start + (length ?? view.getUint32(at, true));
    ensure(at >= start && at <= page.length, 'a part runs past its page');
    return page.subarray(start, at);
  };
  const levels = [
    [getMaxRepetitionLevel(schemaPath), second?.repetition_levels_byte_length],
    [getMaxDefinitionLevel(schemaPath), second?.definition_levels_byte_length],
  ] as const;
  for (const [deepest, length] of levels) {
    const start = at;
    const runs = deepest > 0 || second ? part(length) : undefined;
    // The decoder reads on past a part that holds too few values, so the check does too.
    if (runs && deepest > 0)
      checkRuns(page.subarray(second ? start : start + 4), 32 - Math.clz32(deepest), count);
  }
  if (encoding !== 'RLE' && !encoding.endsWith('_DICTIONARY')) return at;
  if (type === 'BOOLEAN') checkRuns(page.subarray(at + 4), 1, count);
  else if (at < page.length) checkRuns(page.subarray(at + 1), page[at], count);
  return at;
}
