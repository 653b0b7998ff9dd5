import { SUMS_STAGE } from '@clustercert/core';
import type { KernelName } from '../tiles/machine.js';
import type { PairKernel } from '../tiles/shortcuts.js';
import type { Measure } from '../tiles/strips.js';
import { type TileSummer, type TileSums, tileBands } from '../tiles/tile.js';
import { type Formula, type NativeLoops, NO_FLOATS } from './addon.js';
import { inBatches } from './batches.js';

/** The kernels that count bits are missing: they already compare 64 columns at once, and stay in WebAssembly. */
const FORMULAS: Partial<Record<KernelName, Formula>> = {
  euclidean: 'euclidean',
  halfSquared: 'halfSquared',
  manhattan: 'manhattan',
  brayCurtis: 'brayCurtis',
  gower: 'gower',
};

/** A batch ends once each thread has a tile and their sums take this many numbers. */
const ENOUGH_CELLS = 2 ** 18;

function nativeSummer(loops: NativeLoops, formula: Formula): TileSummer {
  return (job, tiles, context, collect) => {
    const { cells, terms = NO_FLOATS } = job.measure;
    // One space serves every batch, which leaves no garbage to swell the process.
    let space = NO_FLOATS;
    return inBatches(tiles.length, context, SUMS_STAGE, (start, end, threads) => {
      let used = 0;
      const take = (length: number): Float64Array => {
        used += length;
        if (used > space.length) space = new Float64Array(2 * used);
        return space.subarray(used - length, used).fill(0);
      };
      const outputs: TileSums[] = [];
      const list: (Int32Array | Float64Array)[] = [];
      for (let index = start; index < end && (outputs.length < threads || used < ENOUGH_CELLS); index++) {
        const [rows, columns] = tileBands(job, tiles[index]);
        const sums = take(rows.members.length * columns.ends.length);
        const squares = take(job.withSquares ? sums.length : 0);
        const mirrored = take(rows.ends.length * columns.members.length);
        outputs.push({ sums, squares, mirrored });
        for (const { members, ends } of [rows, columns]) list.push(members, Int32Array.from(ends));
        list.push(rows.weights ?? NO_FLOATS, columns.weights ?? NO_FLOATS, sums, squares, mirrored);
      }
      loops.sumTiles(formula, cells.values, cells.columns, terms, threads, list);
      for (const [at, output] of outputs.entries()) collect(output, start + at);
      return start + outputs.length;
    });
  };
}

/** A measure's blocks and sums in the addon, if it has the formula. */
export function nativeKernel(
  loops: NativeLoops,
  { kernel, cells, terms = NO_FLOATS }: Measure,
): PairKernel | undefined {
  const formula = FORMULAS[kernel];
  if (!formula) return undefined;
  return {
    block: (rows, columns, out) =>
      void loops.block(formula, cells.values, cells.columns, terms, rows, columns, out),
    summer: nativeSummer(loops, formula === 'euclidean' ? 'euclideanForSums' : formula),
  };
}
