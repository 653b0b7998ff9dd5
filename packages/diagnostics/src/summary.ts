import type { CategoricalColumn, Column, NumericColumn } from '@clustercert/core';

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

export type NumericFeature = NumericColumn & Summary;
/** A column with its summary. That of a column of categories is of its codes. */
export type Feature = NumericFeature | (CategoricalColumn & Omit<Summary, 'mean' | 'spread'>);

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

/** Spreading objects would cost more than the summary itself on a table of many short columns. */
export function toFeature(column: Column): Feature {
  const { name } = column;
  if (column.kind === 'numeric') {
    const { present, least, greatest, mean, spread, whole } = summarize(column.values);
    return { kind: 'numeric', name, values: column.values, present, least, greatest, mean, spread, whole };
  }
  const { levels, codes } = column;
  let [present, least, greatest] = [0, levels.length, -1];
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row];
    if (code < 0) continue;
    present++;
    if (code < least) least = code;
    if (code > greatest) greatest = code;
  }
  return { kind: 'categorical', name, levels, codes, present, least, greatest, whole: true };
}

export function isNumeric(feature: Feature): feature is NumericFeature {
  return feature.kind === 'numeric';
}

export function varies({ least, greatest }: Feature): boolean {
  return least < greatest;
}

/** The `most` features with the largest spread, widest first. Categories count as a spread of 1. */
export function widest<T extends Feature>(features: readonly T[], most: number): T[] {
  const width = (feature: Feature): number => (feature.kind === 'numeric' ? feature.spread : 1);
  const top: T[] = [];
  for (const feature of features) {
    if (top.length === most && width(feature) <= width(top[most - 1])) continue;
    top.splice(top.findLastIndex((other) => width(other) >= width(feature)) + 1, 0, feature);
    if (top.length > most) top.pop();
  }
  return top;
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
export function sampleCells({ values }: NumericColumn, most = 1000): number[] {
  return Array.from(evenSample(values.length, most), (row) => values[row]).filter(
    (cell) => !Number.isNaN(cell),
  );
}

export function median(values: readonly number[]): number {
  return Float64Array.from(values).sort()[values.length >> 1];
}
