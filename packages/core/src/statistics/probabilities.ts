import { createMatrix, type Matrix } from '../data/matrix.js';

/** Each affinity over its row's largest, so that no power overflows. A row of zeros becomes ones. */
function relativeAffinities({ rows, columns, values }: Matrix): Matrix {
  const relative = createMatrix(rows, columns);
  for (let start = 0; start < values.length; start += columns) {
    let largest = 0;
    for (let cell = start; cell < start + columns; cell++) if (values[cell] > largest) largest = values[cell];
    for (let cell = start; cell < start + columns; cell++) {
      relative.values[cell] = largest > 0 ? values[cell] / largest : 1;
    }
  }
  return relative;
}

/** Probabilities from another source, to be averaged with the scorer's. */
export interface Blend {
  /** A row for each scored individual, of k shares that sum to 1. A row of zeros keeps the scorer's probabilities. */
  readonly shares: Matrix;
  /** How much the shares count, from 0 to 1. */
  readonly weight: number;
}

function mixIn({ columns, values }: Matrix, { shares, weight }: Blend): void {
  for (let start = 0; start < values.length; start += columns) {
    let total = 0;
    for (let cell = start; cell < start + columns; cell++) total += shares.values[cell];
    if (total === 0) continue;
    for (let cell = start; cell < start + columns; cell++)
      values[cell] = (1 - weight) * values[cell] + weight * shares.values[cell];
  }
}

/**
 * Affinities raised to the exponent, over their row's sum (Liu and Graham, equations 1 and 2).
 * A blend's shares are then mixed in. A bare matrix of shares counts for half.
 */
export function toProbabilities(affinities: Matrix, exponent: number, blend?: Blend | Matrix): Matrix {
  const probabilities = relativeAffinities(affinities);
  const { columns, values } = probabilities;
  if (exponent !== 1) for (let cell = 0; cell < values.length; cell++) values[cell] **= exponent;
  for (let start = 0; start < values.length; start += columns) {
    let sum = 0;
    for (let cell = start; cell < start + columns; cell++) sum += values[cell];
    for (let cell = start; cell < start + columns; cell++) values[cell] /= sum;
  }
  if (blend) mixIn(probabilities, 'shares' in blend ? blend : { shares: blend, weight: 0.5 });
  return probabilities;
}

/** The column of a row's largest value, passing over `except`. Ties go to the first. */
export function bestCluster({ columns, values }: Matrix, row: number, except = -1): number {
  let best = -1;
  for (let cluster = 0; cluster < columns; cluster++) {
    if (cluster === except) continue;
    if (best < 0 || values[row * columns + cluster] > values[row * columns + best]) best = cluster;
  }
  return best;
}

/** The likeliest cluster of a row whose own is `label`. Its own wins a tie. */
export function likeliestCluster(probabilities: Matrix, row: number, label: number): number {
  const { columns, values } = probabilities;
  const best = bestCluster(probabilities, row);
  return label >= 0 && values[row * columns + label] === values[row * columns + best] ? label : best;
}

/** The logarithm of each relative affinity: 0 for a row's best, −∞ for none at all. */
export function logAffinities(affinities: Matrix): Matrix {
  const logs = relativeAffinities(affinities);
  for (let cell = 0; cell < logs.values.length; cell++) logs.values[cell] = Math.log(logs.values[cell]);
  return logs;
}

/** Each row's cell of `toProbabilities` for its target cluster, without the matrix. */
export function targetProbabilities(
  { rows, columns, values }: Matrix,
  exponent: number,
  targets: Int32Array,
): Float64Array {
  const probabilities = new Float64Array(rows);
  for (let row = 0, start = 0; row < rows; row++, start += columns) {
    const own = values[start + targets[row]];
    let sum = 0;
    if (exponent === 1 || own === 0)
      for (let cell = start; cell < start + columns; cell++) sum += values[cell];
    else for (let cell = start; cell < start + columns; cell++) sum += (values[cell] / own) ** exponent;
    if (sum === 0) probabilities[row] = 1 / columns;
    else probabilities[row] = exponent === 1 || own === 0 ? own / sum : 1 / sum;
  }
  return probabilities;
}
