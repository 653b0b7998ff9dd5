import type { Metadata } from 'h5wasm';
import { NUMBER_READERS } from '../binary-numbers.js';
import { ensure } from '../damage.js';
import type { Cell } from '../typed-rows.js';
import { hdf5 } from './library.js';

/** HDF5's classes of type. */
export const CLASS = { integer: 0, float: 1, string: 3, compound: 6, enumeration: 8, array: 10 };

/** The type of a dataset, or of a member of its records. */
export type ValueType = Metadata & { readonly offset?: number };

const NUMBER_ARRAYS = { f8: Float64Array, f4: Float32Array, i4: Int32Array, i2: Int16Array, i1: Int8Array };

/** NumPy's code for a type of number. h5py stores booleans as an enumeration. */
function numberCode({ type, signed, size }: Metadata): string {
  ensure([CLASS.integer, CLASS.float, CLASS.enumeration].includes(type), 'not a number');
  return `${type === CLASS.float ? 'f' : signed ? 'i' : 'u'}${size}`;
}

function cellReader(bytes: Uint8Array, type: Metadata): (offset: number) => Cell {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (type.type !== CLASS.string) {
    const read = NUMBER_READERS[numberCode(type)];
    return (offset) => read(view, offset, true);
  }
  if (type.vlen) return (offset) => hdf5.UTF8ToString(view.getUint32(offset, true));
  const decoder = new TextDecoder();
  return (offset) => decoder.decode(bytes.subarray(offset, offset + type.size)).split('\0', 1)[0];
}

/** Numbers or strings. With `member`, that member of each record. */
export function toCells(bytes: Uint8Array, type: Metadata, member: ValueType = type): Cell[] {
  const read = cellReader(bytes, member);
  return Array.from({ length: bytes.length / type.size }, (_, at) =>
    read(at * type.size + (member.offset ?? 0)),
  );
}

/** Numbers, row after row. With `member`, that member of each record, which may be an array. */
export function toNumbers(bytes: Uint8Array, type: Metadata, member?: ValueType): ArrayLike<number> {
  const item = member?.array_type ?? member ?? type;
  const code = numberCode(item);
  if (!member && code in NUMBER_ARRAYS) return new NUMBER_ARRAYS[code as 'f8'](bytes.buffer as ArrayBuffer);
  const read = cellReader(bytes, item);
  const width = (member ?? type).size / item.size;
  const numbers = new Float64Array((bytes.length / type.size) * width);
  for (let [start, filled] = [member?.offset ?? 0, 0]; filled < numbers.length; start += type.size)
    for (let at = 0; at < width; at++) numbers[filled++] = Number(read(start + at * item.size));
  return numbers;
}
