import type { CategoricalColumn } from '@clustercert/core';

/**
 * Rows laid out for counting. Under Dirichlet(1), a cluster gives a level the probability
 * (1 + members at that level) / (levels + members observed in that column). Each cluster keeps a tally for
 * every such numerator and denominator, and each row lists the tallies that it adds to.
 */
export interface Profiles {
  readonly size: number;
  /** The tallies of an empty cluster. */
  readonly prior: Int32Array;
  /** Each row's numerators, then its denominators. */
  readonly tallies: Int32Array;
  /** Row r's numerators start at `starts[2r]`, and its denominators at `starts[2r + 1]`. */
  readonly starts: Int32Array;
  /** The numbers of levels of complete columns, whose denominators follow from a cluster's size. */
  readonly completeLevels: readonly number[];
  /** A continuous outcome. */
  readonly outcomes?: Float64Array;
}

/** Lays out the columns. Only those for which `mayBeMissing` holds get a tally for their denominator. */
export function toProfiles(
  columns: readonly CategoricalColumn[],
  mayBeMissing = (column: CategoricalColumn): boolean => column.codes.includes(-1),
): Profiles {
  const size = columns[0].codes.length;
  const prior: number[] = [];
  const layout = columns.map((column) => {
    const first = prior.length;
    for (const _ of column.levels) prior.push(1);
    const denominator = mayBeMissing(column) ? prior.push(column.levels.length) - 1 : -1;
    return { ...column, first, denominator };
  });
  const incomplete = layout.filter(({ denominator }) => denominator >= 0);
  const tallies = new Int32Array(size * (layout.length + incomplete.length));
  const starts = new Int32Array(2 * size + 1);
  for (let row = 0, end = 0; row < size; row++) {
    for (const { codes, first } of layout) if (codes[row] >= 0) tallies[end++] = first + codes[row];
    starts[2 * row + 1] = end;
    for (const { codes, denominator } of incomplete) if (codes[row] >= 0) tallies[end++] = denominator;
    starts[2 * row + 2] = end;
  }
  const completeLevels = layout
    .filter(({ denominator }) => denominator < 0)
    .map(({ levels }) => levels.length);
  return { size, prior: Int32Array.from(prior), tallies, starts, completeLevels };
}
