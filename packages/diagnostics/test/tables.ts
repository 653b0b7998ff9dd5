import { createRandom } from '@clustercert/core';

export type Columns = Record<string, (string | number | null)[]>;

export const SIZE = 60;

export function column<T>(cell: (row: number) => T, size = SIZE): T[] {
  return Array.from({ length: size }, (_, row) => cell(row));
}

/** Seeded values spread evenly from `least` to `greatest`. */
export function uniform(seed: number, least: number, greatest: number, digits = 0, size = SIZE): number[] {
  const random = createRandom(seed);
  return column(() => Number((least + random.uniform() * (greatest - least)).toFixed(digits)), size);
}

export function drawn<T>(seed: number, values: readonly T[], size = SIZE): T[] {
  return uniform(seed, -0.49, values.length - 0.51, 0, size).map((at) => values[Math.abs(at)]);
}

/** A copy with some cells replaced. */
export function put<T, U>(cells: readonly T[], value: U, ...rows: number[]): (T | U)[] {
  return cells.map((cell, row) => (rows.includes(row) ? value : cell));
}

export const group = column((row) => 'ABC'[row % 3]);

/** Three clusters, in three measurements of like spread. */
export const measured: Columns = Object.fromEntries(
  ['u', 'v', 'w'].map((name, at) => [
    name,
    uniform(at, 1, 4, 2).map((value, row) => Number((value + (row % 3 === at ? 3 : 0)).toFixed(2))),
  ]),
);

export const answers: Columns = Object.fromEntries(
  column((at) => [`q${at + 1}`, drawn(10 + at, ['x', 'y', 'z'])], 5),
);

export function toRecords(columns: Columns): object[] {
  const entries = Object.entries(columns);
  return entries[0][1].map((_, row) =>
    Object.fromEntries(entries.map(([name, cells]) => [name, cells[row]])),
  );
}

export function toCsv(columns: Columns): Uint8Array {
  const lines = [Object.keys(columns), ...toRecords(columns).map(Object.values)];
  return new TextEncoder().encode(lines.map((line) => `${line.join()}\n`).join(''));
}
