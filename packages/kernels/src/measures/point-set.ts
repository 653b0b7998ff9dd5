import { indexRange, type Matrix, matrixRow } from '@clustercert/core';
import { createMachine } from '../tiles/machine.js';
import { squareBetween } from './euclidean.js';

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

/** A point set's members, for a layout that keeps each in a numbered slot. `place` is called when one moves. */
export function trackMembers(
  size: number,
  place: (row: number, slot: number) => void,
): Omit<PointSet, 'squaresFrom'> {
  const members = indexRange(0, size);
  const slotOf = indexRange(0, size);
  let count = size;
  const refresh = (row: number): void => place(row, slotOf[row]);
  for (const row of members) refresh(row);
  return {
    members: () => members.subarray(0, count),
    refresh,
    remove(row) {
      const last = members[--count];
      members[slotOf[row]] = last;
      slotOf[last] = slotOf[row];
      refresh(last);
    },
  };
}

/** Every row of `points`, which is kept. Each square is the direct sum in column order, with or without WebAssembly. */
export function createPointSet(points: Matrix): PointSet {
  const { rows, columns } = points;
  // In cells: the squares, then a panel as in assembly/panel.ts, then the row to measure from.
  const panelAt = 8 * Math.ceil(rows / 8);
  const group = 4 * (columns + 1);
  const pointAt = panelAt + (panelAt / 4) * group;
  const machine = createMachine(8 * (pointAt + columns));
  const cells = machine ? new Float64Array(machine.memory.buffer) : new Float64Array(rows);
  const set = trackMembers(rows, (row, slot) => {
    if (!machine) return;
    const first = panelAt + (slot >> 2) * group + (slot & 3);
    for (let column = 0; column < columns; column++)
      cells[first + 4 * column] = points.values[row * columns + column];
  });
  return {
    ...set,
    squaresFrom(row, others) {
      const to = others ?? set.members();
      if (machine && !others) {
        cells.set(matrixRow(points, row), pointAt);
        const end = panelAt + Math.ceil(to.length / 4) * group;
        machine.squaresFromOne(8 * pointAt, 8 * panelAt, 8 * end, 32 * columns, 0);
      } else for (let at = 0; at < to.length; at++) cells[at] = squareBetween(points, row, to[at]);
      return cells.subarray(0, to.length);
    },
  };
}
