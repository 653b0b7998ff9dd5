/** A seeded stream of random numbers, the same on every platform. */
export interface Random {
  /** Uniform on [0, 1). */
  uniform(): number;
  /** A whole number from 0 to `bound` − 1. */
  integer(bound: number): number;
  /** Standard normal. */
  normal(): number;
  /** `count` distinct whole numbers below `bound`, ascending. */
  sample(bound: number, count: number): Int32Array;
}

/** A bijective scramble of 32 bits, with the multipliers of MurmurHash3's finaliser. */
function scramble(bits: number): number {
  const first = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

const rotate = (bits: number, by: number): number => (bits << by) | (bits >>> (32 - by));

/**
 * Blackman and Vigna's xoshiro128**. Each `stream` of a seed is independent of the others, so that
 * start or replicate r can draw from stream r on whichever thread runs it.
 */
export function createRandom(seed: number, stream = 0): Random {
  const state = Int32Array.of(seed, Math.floor(seed / 2 ** 32), stream, 0);
  for (let step = 0; step < 12; step++) {
    state[step & 3] = scramble(state[step & 3] + state[(step + 3) & 3] + 0x9e3779b9);
  }
  const next = (): number => {
    const output = Math.imul(rotate(Math.imul(state[1], 5), 7), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotate(state[3], 11);
    return output;
  };
  const uniform = (): number => ((next() >>> 5) * 2 ** 26 + (next() >>> 6)) / 2 ** 53;
  const integer = (bound: number): number => Math.floor(uniform() * bound);
  return {
    uniform,
    integer,
    normal: () => Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform()),
    // Floyd's algorithm: its cost does not grow with the bound.
    sample(bound, count) {
      const chosen = new Set<number>();
      for (let top = Math.max(0, bound - count); top < bound; top++) {
        const pick = integer(top + 1);
        chosen.add(chosen.has(pick) ? top : pick);
      }
      return Int32Array.from(chosen).sort();
    },
  };
}
