import { indexRange, type Matrix } from '@clustercert/core';
import { type NativeLoops, NO_FLOATS } from '../native/addon.js';
import { nativeLoops } from '../native/choice.js';
import { loadMachine } from '../tiles/machine.js';
import type { CentreKernel } from './sweep.js';
import { wasmCentreKernel } from './wasm.js';

function nativeCentreKernel(loops: NativeLoops, points: Matrix, weights = NO_FLOATS): CentreKernel {
  const { values, columns } = points;
  const everyone = indexRange(0, points.rows);
  return {
    squaresFrom: (rows, out) => loops.block('squared', values, columns, NO_FLOATS, rows, everyone, out),
    sweep: ({ centres, drifts, labels, nearest, bounds, totals, sizes }) =>
      loops.sweep(
        values,
        columns,
        weights,
        sizes.length,
        centres,
        drifts,
        labels,
        nearest,
        bounds,
        totals,
        sizes,
      ),
  };
}

/** The loops of k-means over these points, which are kept. There are none without WebAssembly or the addon. */
export function createCentreKernel(points: Matrix, weights?: Float64Array): CentreKernel | undefined {
  const loops = nativeLoops(points);
  if (loops) return nativeCentreKernel(loops, points, weights);
  const machine = loadMachine();
  return machine ? wasmCentreKernel(machine, points, weights) : undefined;
}
