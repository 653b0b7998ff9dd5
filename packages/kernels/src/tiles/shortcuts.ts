import type { Distances } from '@clustercert/core';
import { nativeLoops } from '../native/choice.js';
import { nativeKernel } from '../native/tiles.js';
import { loadMachine } from './machine.js';
import { layOut, type Measure, tileSide } from './strips.js';
import { tiledSums } from './sums.js';
import { sumInWasm, type TileSummer } from './tile.js';

type Between = Distances['between'];

/** One way to visit a measure's pairs. */
export interface PairKernel {
  readonly block: NonNullable<Distances['block']>;
  readonly summer: TileSummer;
}

/** With fewer rows or columns than a group, packing them takes longer than measuring pair by pair. */
const LEAST_SIDE = 3;

function fillByTiles(measure: Measure, rows: Int32Array, columns: Int32Array, out: Float64Array): void {
  const side = tileSide(measure.cells.columns);
  for (let top = 0; top < rows.length; top += side) {
    for (let left = 0; left < columns.length; left += side) {
      const { buffer, scan } = layOut(
        measure,
        rows.subarray(top, top + side),
        columns.subarray(left, left + side),
        0,
      );
      scan(false, (row, from, to, line) => {
        out.set(
          new Float64Array(buffer, line + 8 * from, to - from),
          (top + row) * columns.length + left + from,
        );
      });
    }
  }
}

function wasmKernel(measure: Measure, between: Between): PairKernel {
  return {
    block(rows, columns, out) {
      if (Math.min(rows.length, columns.length) >= LEAST_SIDE)
        return fillByTiles(measure, rows, columns, out);
      for (let row = 0, cell = 0; row < rows.length; row++) {
        for (let column = 0; column < columns.length; column++)
          out[cell++] = between(rows[row], columns[column]);
      }
    },
    summer: sumInWasm,
  };
}

/**
 * Distances with the shortcuts of a kernel that agrees with `between` bit for bit. Sums may use a second
 * kernel that need only agree to rounding. With no kernel there are no shortcuts, and core calls `between`.
 */
export function withKernel(measure: Measure, between: Between, sumsKernel = measure.kernel): Distances {
  const size = measure.cells.rows;
  const loops = nativeLoops(measure.cells);
  const kernel = (loops && nativeKernel(loops, measure)) ?? (loadMachine() && wasmKernel(measure, between));
  if (!kernel) return { size, between };
  const { block, summer } = kernel;
  const summed = { ...measure, kernel: sumsKernel };
  return {
    size,
    between,
    block,
    sums: async (request, context) => (await tiledSums(summer, summed, request, false, context)).sums,
    sumsAcceptWeights: true,
    moments: (request, context) => tiledSums(summer, summed, request, true, context),
  };
}
