import { indexRange, type Matrix, matrixRow } from '@clustercert/core';
import { createMachine } from '../tiles/machine.js';
import { squaredDistance } from './euclidean.js';

/** A shrinking set of a matrix's rows, laid out for measuring from one of them to all the others. */
export interface PointSet {
  /** The rows that remain, in no fixed order. */
  members(): Int32Array;
  /** Squared distances from a row to `others`, or to the members in their order. The next call overwrites them. */
  squaresFrom(row: number, others?: Int32Array): Float64Array;
  /** Takes up a change in a row of the matrix. */
  refresh(row: number): void;
  remove(row: number): void;
}

/** Every row of `points`, which is kept. Each square is the direct sum in column order, with or without WebAssembly. */
export function createPointSet(points: Matrix): PointSet {
  const { rows, columns } = points;
  const members = indexRange(0, rows);
  const slotOf = indexRange(0, rows);
  let count = rows;
  // In cells: the squares, then a panel as in assembly/panel.ts, then the row to measure from.
  const panelAt = 8 * Math.ceil(rows / 8);
  const group = 4 * (columns + 1);
  const pointAt = panelAt + (panelAt / 4) * group;
  const machine = createMachine(8 * (pointAt + columns));
  const cells = machine ? new Float64Array(machine.memory.buffer) : new Float64Array(rows);
  const refresh = (row: number): void => {
    if (!machine) return;
    const first = panelAt + (slotOf[row] >> 2) * group + (slotOf[row] & 3);
    for (let column = 0; column < columns; column++)
      cells[first + 4 * column] = points.values[row * columns + column];
  };
  for (const row of members) refresh(row);
  return {
    members: () => members.subarray(0, count),
    squaresFrom(row, others) {
      const to = others ?? members.subarray(0, count);
      if (machine && !others) {
        cells.set(matrixRow(points, row), pointAt);
        machine.squaresFromOne(
          8 * pointAt,
          8 * panelAt,
          8 * (panelAt + Math.ceil(count / 4) * group),
          32 * columns,
          0,
        );
      } else for (let at = 0; at < to.length; at++) cells[at] = squaredDistance(points, row, to[at]);
      return cells.subarray(0, to.length);
    },
    refresh,
    remove(row) {
      const last = members[--count];
      members[slotOf[row]] = last;
      slotOf[last] = slotOf[row];
      refresh(last);
    },
  };
}
