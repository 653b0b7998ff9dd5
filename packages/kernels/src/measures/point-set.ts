import { indexRange, type Matrix, matrixRow } from '@clustercert/core';
import { NO_FLOATS } from '../native/addon.js';
import { nativeLoops } from '../native/choice.js';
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

/** A copy of the members in WebAssembly's memory, each in the slot that it has among them. */
interface Panel {
  /** Where the squares are written. */
  readonly cells: Float64Array;
  place(row: number, slot: number): void;
  measure(row: number, count: number): void;
}

function createPanel(points: Matrix): Panel | undefined {
  const { rows, columns, values } = points;
  // In cells: the squares, then a panel as in assembly/panel.ts, then the row to measure from.
  const panelAt = 8 * Math.ceil(rows / 8);
  const group = 4 * (columns + 1);
  const pointAt = panelAt + (panelAt / 4) * group;
  const machine = createMachine(8 * (pointAt + columns));
  if (!machine) return undefined;
  const cells = new Float64Array(machine.memory.buffer);
  return {
    cells,
    place(row, slot) {
      const first = panelAt + (slot >> 2) * group + (slot & 3);
      for (let column = 0; column < columns; column++)
        cells[first + 4 * column] = values[row * columns + column];
    },
    measure(row, count) {
      cells.set(matrixRow(points, row), pointAt);
      const end = panelAt + Math.ceil(count / 4) * group;
      machine.squaresFromOne(8 * pointAt, 8 * panelAt, 8 * end, 32 * columns, 0);
    },
  };
}

/** Every row of `points`, which is kept. Each square is the direct sum in column order, whatever the kernel. */
export function createPointSet(points: Matrix): PointSet {
  const { rows, columns, values } = points;
  const members = indexRange(0, rows);
  const slotOf = indexRange(0, rows);
  let count = rows;
  const loops = nativeLoops(points);
  const panel = loops ? undefined : createPanel(points);
  const squares = panel?.cells ?? new Float64Array(rows);
  const from = new Int32Array(1);
  const refresh = (row: number): void => panel?.place(row, slotOf[row]);
  for (const row of members) refresh(row);
  return {
    members: () => members.subarray(0, count),
    squaresFrom(row, others) {
      const to = others ?? members.subarray(0, count);
      from[0] = row;
      if (loops) loops.block('squared', values, columns, NO_FLOATS, from, to, squares);
      else if (panel && !others) panel.measure(row, count);
      else for (let at = 0; at < to.length; at++) squares[at] = squareBetween(points, row, to[at]);
      return squares.subarray(0, to.length);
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
