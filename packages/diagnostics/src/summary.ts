import type { Column, NumericColumn } from '@clustercert/core';

/** What one pass over some numbers tells, leaving out missing cells. */
export interface Summary {
  readonly present: number;
  readonly least: number;
  readonly greatest: number;
  readonly mean: number;
  /** The standard deviation. */
  readonly spread: number;
  readonly whole: boolean;
}

/** A column with its summary. That of a column of categories is of its codes. */
export type Feature = Column & Summary;
export type NumericFeature = NumericColumn & Summary;

export function summarize(values: Float64Array): Summary {
  // Sums about one of the values keep their digits under a large offset.
  let first = 0;
  while (Number.isNaN(values[first])) first++;
  const origin = values[first];
  let least = origin;
  let greatest = origin;
  let present = 0;
  let sum = 0;
  let squares = 0;
  let whole = true;
  for (let row = first; row < values.length; row++) {
    const value = values[row];
    if (Number.isNaN(value)) continue;
    if (value < least) least = value;
    if (value > greatest) greatest = value;
    if (whole && value !== Math.floor(value)) whole = false;
    present++;
    sum += value - origin;
    squares += (value - origin) * (value - origin);
  }
  const spread = present > 1 ? Math.sqrt(Math.max(0, squares - (sum * sum) / present) / (present - 1)) : 0;
  return { present, least, greatest, mean: origin + sum / present, spread, whole };
}

/** A column's numbers or codes, with NaN for a missing cell. */
export function cellsOf(column: Column): Float64Array {
  if (column.kind === 'numeric') return column.values;
  const cells = new Float64Array(column.codes);
  for (let row = 0; row < cells.length; row++) if (cells[row] < 0) cells[row] = Number.NaN;
  return cells;
}

export function toFeature(column: Column): Feature {
  const { name } = column;
  const { present, least, greatest, mean, spread, whole } = summarize(cellsOf(column));
  // Spreading objects would cost more than the summary on a table with many short columns.
  return column.kind === 'numeric'
    ? { kind: 'numeric', name, values: column.values, present, least, greatest, mean, spread, whole }
    : { ...column, present, least, greatest, mean, spread, whole };
}

export function isNumeric(feature: Feature): feature is NumericFeature {
  return feature.kind === 'numeric';
}

export function varies({ least, greatest }: Summary): boolean {
  return least < greatest;
}

/** At most `most` positions below `size`, ascending: one from each of that many equal stretches. */
export function evenSample(size: number, most: number): Int32Array {
  const count = Math.min(size, most);
  const start = (at: number): number => Math.floor((at * size) / count);
  // The golden ratio varies the place within the stretch, since a fixed stride can fall in step with the rows.
  return new Int32Array(count).map(
    (_, at) => start(at) + Math.floor(((at * 0.618033988749895) % 1) * (start(at + 1) - start(at))),
  );
}

/** An even sample of a column's cells that are present, in the order of the rows. */
export function sampleCells(column: Column, most = 1000): number[] {
  const cells = cellsOf(column);
  return Array.from(evenSample(cells.length, most), (row) => cells[row]).filter(
    (cell) => !Number.isNaN(cell),
  );
}

export function median(values: readonly number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1];
}
