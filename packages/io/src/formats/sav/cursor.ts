import { ensure } from '../damage.js';

/** Reads the fields of a record one after another. It throws at the end of the bytes. */
export class Cursor {
  offset = 0;
  readonly little: boolean;
  private readonly all: Uint8Array;
  private readonly view: DataView;

  constructor(bytes: Uint8Array, little: boolean) {
    this.all = bytes;
    this.little = little;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  get left(): number {
    return this.all.length - this.offset;
  }

  /** Moves on, and gives the place that it was at. */
  skip(length: number): number {
    ensure(length >= 0 && length <= this.left, 'a record runs past the end');
    this.offset += length;
    return this.offset - length;
  }

  bytes(length: number): Uint8Array {
    return this.all.subarray(this.skip(length), this.offset);
  }

  byte(): number {
    return this.all[this.skip(1)];
  }

  int(): number {
    return this.view.getInt32(this.skip(4), this.little);
  }

  long(): number {
    return Number(this.view.getBigInt64(this.skip(8), this.little));
  }

  float(): number {
    return this.view.getFloat64(this.skip(8), this.little);
  }
}
