/// <reference lib="es2024.arraybuffer" />

/** The values in one block. Blocks are large so that even the longest matrix needs few mappings of memory. */
const BLOCK = 2 ** 19;

/**
 * Numbers of unknown count that end in one array, without ever being held twice. They wait in resizable buffers,
 * which give their memory back the moment that they shrink. Ordinary ones would wait for the garbage collector.
 */
export class Pile {
  length = 0;
  private readonly blocks: Float64Array<ArrayBuffer>[] = [];

  push(value: number): void {
    const at = this.length++ % BLOCK;
    if (at === 0) {
      const bytes = BLOCK * Float64Array.BYTES_PER_ELEMENT;
      this.blocks.push(new Float64Array(new ArrayBuffer(bytes, { maxByteLength: bytes }), 0, BLOCK));
    }
    this.blocks[this.blocks.length - 1][at] = value;
  }

  /** Moves the numbers into one array, whose pages take memory only as they are written. */
  drain(): Float64Array {
    const values = new Float64Array(this.length);
    for (const [at, block] of this.blocks.splice(0).entries()) {
      values.set(block.subarray(0, this.length - at * BLOCK), at * BLOCK);
      if (block.buffer.resizable) block.buffer.resize(0);
    }
    this.length = 0;
    return values;
  }
}
