import { counted, quote } from '@clustercert/core';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';

/** The header, with what precedes it, is never longer than this for an array of plain values. */
export const MOST_HEADER_BYTES = 2 ** 16;

type ReadItem = (view: DataView, offset: number, little: boolean) => number | string;

/** What a .npy header declares (NumPy Enhancement Proposal 1). */
export interface NpyHeader {
  /** Where the values start. */
  readonly offset: number;
  readonly shape: readonly number[];
  readonly byColumn: boolean;
  readonly itemBytes: number;
  readonly read: (view: DataView, offset: number) => number | string;
}

function fromHalf(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const special = fraction === 0 ? Number.POSITIVE_INFINITY : Number.NaN;
  const size =
    exponent === 0
      ? fraction * 2 ** -24
      : exponent === 31
        ? special
        : (1024 + fraction) * 2 ** (exponent - 25);
  return bits >> 15 ? -size : size;
}

/** A long integer stays text where a double would round it. */
function fromLong(value: bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
}

const READERS: Readonly<Record<string, ReadItem>> = {
  f8: (view, at, little) => view.getFloat64(at, little),
  f4: (view, at, little) => view.getFloat32(at, little),
  f2: (view, at, little) => fromHalf(view.getUint16(at, little)),
  i8: (view, at, little) => fromLong(view.getBigInt64(at, little)),
  i4: (view, at, little) => view.getInt32(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  i1: (view, at) => view.getInt8(at),
  u8: (view, at, little) => fromLong(view.getBigUint64(at, little)),
  u4: (view, at, little) => view.getUint32(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  u1: (view, at) => view.getUint8(at),
  b1: (view, at) => (view.getUint8(at) === 0 ? 0 : 1),
};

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
  const reader = characters > 0 ? textReader(characters) : Object.hasOwn(READERS, code) && READERS[code];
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
