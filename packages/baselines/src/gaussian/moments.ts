import type { Matrix } from '@clustercert/core';
import { addOuterProduct, mirror } from '@clustercert/ordination/internal';

/** What an M-step needs to know of the rows, for each component. */
export interface Moments {
  readonly dimensions: number;
  readonly sizes: number[];
  readonly means: Float64Array[];
  /** Weighted sums of squares and products about the mean: the whole matrix, or only its diagonal. */
  readonly scatters: Float64Array[];
}

/** A membership this small adds nothing that survives rounding. Skipping it saves most of the work. */
const NEGLIGIBLE = 1e-18;

export function toMoments({ rows, columns, values }: Matrix, memberships: Matrix, full: boolean): Moments {
  const k = memberships.columns;
  const moments: Moments = { dimensions: columns, sizes: [], means: [], scatters: [] };
  const deviation = new Float64Array(columns);
  for (let component = 0; component < k; component++) {
    const mean = new Float64Array(columns);
    const scatter = new Float64Array(full ? columns * columns : columns);
    let size = 0;
    for (let row = 0; row < rows; row++) {
      const weight = memberships.values[row * k + component];
      if (weight < NEGLIGIBLE) continue;
      size += weight;
      for (let at = 0; at < columns; at++) mean[at] += weight * values[row * columns + at];
    }
    for (let at = 0; at < columns; at++) mean[at] /= size;
    for (let row = 0; row < rows; row++) {
      const weight = memberships.values[row * k + component];
      if (weight < NEGLIGIBLE) continue;
      for (let at = 0; at < columns; at++) deviation[at] = values[row * columns + at] - mean[at];
      if (full) addOuterProduct(scatter, weight, deviation);
      else for (let at = 0; at < columns; at++) scatter[at] += weight * deviation[at] * deviation[at];
    }
    if (full) mirror(scatter, columns);
    moments.sizes.push(size);
    moments.means.push(mean);
    moments.scatters.push(scatter);
  }
  return moments;
}
