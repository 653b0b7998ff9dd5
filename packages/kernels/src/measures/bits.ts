import type { Distances, Matrix } from '@clustercert/core';
import { allocate } from '../threads/shared-memory.js';
import { withKernel } from '../tiles/shortcuts.js';

/** The set bits of a 32-bit word, counted in ever wider fields. */
function countBits(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Codes in the layout of assembly/bits.ts, as cells for the kernels and as 32-bit words. −1 is not held. */
function packBits(size: number, codes: readonly ArrayLike<number>[], planes: number): [Matrix, Int32Array] {
  const width = Math.ceil(codes.length / 64) * (planes + 1);
  const buffer = allocate(8 * size * width);
  const words = new Int32Array(buffer);
  for (const [at, column] of codes.entries()) {
    const bit = at & 31;
    let word = 2 * (at >> 6) * (planes + 1) + ((at >> 5) & 1);
    for (let row = 0; row < size; row++, word += 2 * width) {
      const code = column[row];
      if (code < 0) continue;
      words[word] |= 1 << bit;
      for (let plane = 0; plane < planes; plane++)
        words[word + 2 * plane + 2] |= ((code >> plane) & 1) << bit;
    }
  }
  return [{ rows: size, columns: width, values: new Float64Array(buffer) }, words];
}

/**
 * The share of unequal codes among the columns that both rows hold, or 0 if there is none. Each column has
 * a whole number for each row, with −1 for a missing cell. Sixty-four columns are compared at once.
 */
export function mismatchDistances(
  size: number,
  codes: readonly Int32Array[],
  { sqrt }: { sqrt: boolean },
): Distances {
  let digits = 0;
  for (const column of codes) for (let row = 0; row < size; row++) if (column[row] > 0) digits |= column[row];
  const planes = 32 - Math.clz32(digits);
  const [cells, words] = packBits(size, codes, planes);
  const length = 2 * cells.columns;
  const stride = 2 * (planes + 1);
  return withKernel({ kernel: sqrt ? 'rootMismatch' : 'mismatch', cells, planes }, (i, j) => {
    let differing = 0;
    let shared = 0;
    for (let half = 0; half < 2; half++) {
      for (let a = i * length + half, b = j * length + half; a < (i + 1) * length; a += stride, b += stride) {
        const both = words[a] & words[b];
        let unequal = 0;
        for (let plane = 2; plane < stride; plane += 2) unequal |= words[a + plane] ^ words[b + plane];
        differing += countBits(unequal & both);
        shared += countBits(both);
      }
    }
    const share = shared > 0 ? differing / shared : 0;
    return sqrt ? Math.sqrt(share) : share;
  });
}

/** Among the columns where either row is not 0, the share where only one is; 0 if there is none. */
export function jaccardDistances(size: number, columns: readonly Float64Array[]): Distances {
  const held = columns.map((column) => {
    const codes = new Int8Array(size);
    for (let row = 0; row < size; row++) if (column[row] === 0) codes[row] = -1;
    return codes;
  });
  const [cells, words] = packBits(size, held, 0);
  const length = 2 * cells.columns;
  return withKernel({ kernel: 'jaccard', cells }, (i, j) => {
    let differing = 0;
    let either = 0;
    for (let a = i * length, b = j * length; a < (i + 1) * length; a++, b++) {
      differing += countBits(words[a] ^ words[b]);
      either += countBits(words[a] | words[b]);
    }
    return either > 0 ? differing / either : 0;
  });
}
