import { type Matrix, matrixRow } from '@clustercert/core';
import { type Machine, reserve } from '../tiles/machine.js';
import type { CentreKernel, Sweep } from './sweep.js';

/** Rows are copied in by batches of about this many cells, so that no thread holds a copy of them all. */
const BATCH_CELLS = 2 ** 13;

/** Lays arrays of the given lengths end to end in the machine's memory, with a spare cell after each. */
function carve(machine: Machine, lengths: readonly number[]): Float64Array[] {
  const spans = lengths.map((length) => 16 * (1 + (length >> 1)));
  const buffer = reserve(
    machine,
    spans.reduce((sum, span) => sum + span),
  );
  let end = 0;
  return lengths.map((length, at) => {
    end += spans[at];
    return new Float64Array(buffer, end - spans[at], length);
  });
}

/** The loops of assembly/lloyd.ts. */
export function wasmCentreKernel(machine: Machine, points: Matrix, weights?: Float64Array): CentreKernel {
  const { rows: size, columns, values } = points;
  const bytes = 8 * columns;
  const batch = 4 * Math.ceil(Math.min(size, BATCH_CELLS / columns) / 4);

  function squaresFrom(rows: Int32Array, out: Float64Array): void {
    const [cells, squares, point] = carve(machine, [batch * columns, batch, columns]);
    for (let top = 0; top < size; top += batch) {
      const count = Math.min(batch, size - top);
      cells.set(values.subarray(top * columns, (top + count) * columns));
      for (const [at, row] of rows.entries()) {
        point.set(matrixRow(points, row));
        machine.squaresToOne(cells.byteOffset, count, bytes, point.byteOffset, squares.byteOffset);
        out.set(squares.subarray(0, count), at * size + top);
      }
    }
  }

  function sweep(pass: Sweep): number {
    const k = pass.sizes.length;
    // The kernel measures to eight centres at a time.
    const padded = 8 * Math.ceil(k / 8);
    const forRows = [batch * columns, batch, batch, batch, batch];
    const forCentres = [padded * columns, padded * (columns + 1), padded, k, k * columns, k];
    const arrays = carve(machine, [...forRows, ...forCentres]);
    const [cells, ownWeights, labelSpace, bounds, own, centres, panel, , drifts, totals, sizes] = arrays;
    const labels = new Int32Array(labelSpace.buffer, labelSpace.byteOffset, batch);
    const centrePlaces = arrays.slice(forRows.length).map(({ byteOffset }) => byteOffset);
    const rowPlaces = [
      weights ? ownWeights.byteOffset : 0,
      labels.byteOffset,
      bounds.byteOffset,
      own.byteOffset,
    ];
    centres.fill(0).set(pass.centres);
    for (let first = 0; first < padded; first += 4)
      machine.interleave(
        centres.byteOffset + first * bytes,
        4 * bytes,
        panel.byteOffset + first * (bytes + 8),
      );
    drifts.set(pass.drifts);
    totals.fill(0);
    sizes.fill(0);
    let cost = 0;
    for (let top = 0; top < size; top += batch) {
      const end = Math.min(top + batch, size);
      cells.set(values.subarray(top * columns, end * columns));
      if (weights) ownWeights.set(weights.subarray(top, end));
      labels.set(pass.labels.subarray(top, end));
      bounds.set(pass.bounds.subarray(top, end));
      cost = machine.sweep(cells.byteOffset, end - top, bytes, ...rowPlaces, k, ...centrePlaces, cost);
      pass.nearest.set(labels.subarray(0, end - top), top);
      pass.bounds.set(bounds.subarray(0, end - top), top);
    }
    pass.totals.set(totals);
    pass.sizes.set(sizes);
    return cost;
  }

  return { squaresFrom, sweep };
}
