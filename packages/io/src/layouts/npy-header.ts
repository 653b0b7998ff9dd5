import { counted, quote } from '@clustercert/core';
import { NUMBER_READERS, type ReadItem } from '../formats/binary-numbers.js';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';

/** The header, with what precedes it, is never longer than this for an array of plain values. */
export const MOST_HEADER_BYTES = 2 ** 16;

/** What a .npy header declares (NumPy Enhancement Proposal 1). */
export interface NpyHeader {
  /** Where the values start. */
  readonly offset: number;
  readonly shape: readonly number[];
  readonly byColumn: boolean;
  readonly itemBytes: number;
  readonly read: (view: DataView, offset: number) => number | string;
}

function textReader(length: number): ReadItem {
  return (view, at, little) => {
    const points = Array.from({ length }, (_, place) => view.getUint32(at + 4 * place, little));
    return String.fromCodePoint(
      ...points.filter(Boolean).map((point) => (point > 0x10ffff ? 0xfffd : point)),
    );
  };
}

export function parseNpyHeader(bytes: Uint8Array, reading: Reading): NpyHeader {
  const invalid = (fault: string): Error => reading.error('invalid-data', fault);
  const damaged = (): Error =>
    invalid('the .npy header is damaged or cut short. Save the array again with numpy.save.');
  if (bytes.length < 12 || bytes[0] !== 0x93 || bytes[6] < 1 || bytes[6] > 3) throw damaged();
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const offset = bytes[6] === 1 ? 10 + view.getUint16(8, true) : 12 + view.getUint32(8, true);
  if (offset > Math.min(bytes.length, MOST_HEADER_BYTES)) throw damaged();
  const text = new TextDecoder().decode(bytes.subarray(10, offset));
  const type = /['"]descr['"]: ?(?:\[|['"]([<>|=]?)([^'"]*)['"])/.exec(text);
  const order = /['"]fortran_order['"]: ?(True|False)/.exec(text)?.[1];
  const sizes = /['"]shape['"]: ?\(((?:\d{1,20}L?(?:, ?|(?=\)))){0,32})\)/.exec(text)?.[1];
  if (!type || !order || sizes === undefined) throw damaged();

  const [, endian, code = 'records'] = type;
  const characters = Number(/^U([1-9]\d{0,3})$/.exec(code)?.[1] ?? 0);
  const reader =
    characters > 0 ? textReader(characters) : Object.hasOwn(NUMBER_READERS, code) && NUMBER_READERS[code];
  if (!reader) {
    const held = code.startsWith('O')
      ? 'Python objects, which are never unpickled'
      : `values of type ${quote(code)}`;
    throw invalid(`the array holds ${held}. Save it after astype(float) or astype(str), or as CSV.`);
  }
  const shape = sizes.match(/\d+/g)?.map(Number) ?? [];
  if (shape.length < 1 || shape.length > 2) {
    throw invalid(
      `the array has ${counted(shape.length, 'dimension')}, but must have one or two. Reshape it to a row for each individual.`,
    );
  }
  if (shape[1] > LIMITS.columns) {
    throw reading.error(
      'too-large',
      `the array is over the limit of ${counted(LIMITS.columns, 'column')}. Keep fewer.`,
    );
  }
  const little = endian !== '>';
  const itemBytes = characters > 0 ? 4 * characters : Number(code[1]);
  return {
    offset,
    shape,
    byColumn: order === 'True',
    itemBytes,
    read: (data, at) => reader(data, at, little),
  };
}
