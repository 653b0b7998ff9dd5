import { type Matrix, matrixRow } from '@clustercert/core';
import { type KernelName, loadMachine, type Machine, reserve } from './machine.js';

/** Rows, and the kernel that measures between them. It is plain data, so that workers can be sent it. */
export interface Measure {
  readonly kernel: KernelName;
  /** Floats, or for the counting kernels 64 bits to a cell. */
  readonly cells: Matrix;
  /** For the mismatch kernels, the binary digits in a code. */
  readonly planes?: number;
  /** For `gower`, four numbers a column. */
  readonly terms?: Float64Array;
}

/** Is shown the distances from one row to the columns `from` up to `to`; column c's is at byte `line + 8c`. */
export type LineReader = (row: number, from: number, to: number, line: number) => void;

/** Rows and columns laid out in the machine's memory. */
export interface Strips {
  readonly machine: Machine;
  readonly buffer: ArrayBuffer;
  /** The address of the caller's own space, which starts as zeros. */
  readonly spare: number;
  /** Measures every pair or, when the rows are the columns, only those `aboveDiagonal`. */
  scan(aboveDiagonal: boolean, read: LineReader): void;
}

// The layout is that of assembly/panel.ts. The four lines of output come first in memory.
const STEP = 32;
const LINE = 4160;
const GROUPS_PER_LINE = 128;

/** The columns that all rows pass over before the next are taken up: few enough to stay in the L2 cache. */
const CHUNK_BYTES = 2 ** 18;

/** The side of a square of pairs that takes some ten milliseconds, for rows of this many cells. */
export function tileSide(width: number): number {
  return 4 * Math.min(512, Math.ceil(Math.sqrt(2 ** 24 / width)));
}

/** Copies rows into a panel by way of a `staging` group, repeating the last row to fill its own. */
function pack(machine: Machine, cells: Matrix, rows: Int32Array, staging: number, panel: number): void {
  const { columns } = cells;
  const four = new Float64Array(machine.memory.buffer, staging);
  for (let top = 0; top < rows.length; top += 4, panel += (columns + 1) * STEP) {
    // Unlike assignment cell by cell, `set` must keep bits that happen to spell NaN.
    for (let at = 0; at < 4; at++)
      four.set(matrixRow(cells, rows[Math.min(top + at, rows.length - 1)]), at * columns);
    machine.interleave(staging, columns * STEP, panel);
  }
}

/** Lays out some rows and columns, with `spareBytes` for the caller. The machine must be at hand. */
export function layOut(measure: Measure, rows: Int32Array, columns: Int32Array, spareBytes: number): Strips {
  const machine = loadMachine() as Machine;
  const { kernel, cells, planes, terms } = measure;
  const length = cells.columns * STEP;
  const group = length + STEP;
  const stagingAt = 4 * LINE;
  const termsAt = stagingAt + group;
  const rowsAt = termsAt + (terms?.byteLength ?? 0);
  const columnsAt = rowsAt + Math.ceil(rows.length / 4) * group;
  const end = columnsAt + Math.ceil(columns.length / 4) * group;
  const shift = kernel === 'euclideanByProducts' ? end - rowsAt : 0;
  const spare = end + shift;
  const buffer = reserve(machine, spare + spareBytes);
  new Uint8Array(buffer, spare, spareBytes).fill(0);
  if (terms) new Float64Array(buffer, termsAt).set(terms);
  pack(machine, cells, rows, stagingAt, rowsAt);
  pack(machine, cells, columns, stagingAt, columnsAt);
  if (shift) {
    // Columns are sorted by cluster, so their middle one lies nearer most of them than the grand mean does.
    const origin = columnsAt + (columns.length >> 3) * group;
    machine.center(rowsAt, columnsAt, length, origin, shift, -2);
    machine.center(columnsAt, end, length, origin, shift, 1);
  }
  const fill = machine[kernel];
  const extra = shift || (planes ?? termsAt);
  const chunk = 4 * Math.min(GROUPS_PER_LINE, Math.ceil(CHUNK_BYTES / group));
  const scan: Strips['scan'] = (aboveDiagonal, read) => {
    for (let start = 0; start < columns.length; start += chunk) {
      const to = Math.min(start + chunk, columns.length);
      const last = columnsAt + Math.ceil(to / 4) * group;
      for (let top = 0; top < (aboveDiagonal ? to : rows.length); top += 4) {
        const from = aboveDiagonal ? Math.max(start, top) : start;
        fill(rowsAt + (top / 4) * group, columnsAt + (from / 4) * group, last, length, 0, extra);
        for (let row = top; row < Math.min(top + 4, rows.length); row++) {
          read(row, aboveDiagonal ? Math.max(from, row + 1) : from, to, (row - top) * LINE - 8 * from);
        }
      }
    }
  };
  return { machine, buffer, spare, scan };
}
