import {
  ClustercertError,
  type Context,
  createMatrix,
  type Distances,
  fillBlock,
  type Matrix,
  matrixRow,
  selectDistances,
  toCondensed,
} from '@clustercert/core';
import { dot, methodOption, selectMatrixRows } from '@clustercert/core/internal';
import {
  addMultiple,
  innerProducts,
  leadingEigenpairs,
  multiplyBy,
  singularVectors,
} from '@clustercert/ordination/internal';
import type { Sample } from './sample.js';

/** Gower's formula: a row's coordinate is its squared distances to the sample times the loadings, less the offset. */
export interface Axes {
  /** A row for each axis, and a column for each sampled individual. Each row sums to 0. */
  readonly loadings: Matrix;
  readonly offsets: Float64Array;
}

/** An eigenpair of the sample's weighted inner products. */
interface Direction {
  readonly value: number;
  readonly vector: Float64Array;
}

export const MOST_AXES = 20;
/** An axis with less than this share of the first one's variance is dropped. */
const LEAST_VARIANCE = 1e-9;
/** Up to this many columns, decomposing their cross-products is quicker than iterating on the pairs. */
const MOST_COLUMNS = 300;

/** The sample's points about their weighted centre, and that centre. */
export function centerPoints(
  coordinates: Matrix,
  rows: Int32Array,
  weights?: Float64Array,
): { points: Matrix; center: Float64Array } {
  const points = selectMatrixRows(coordinates, rows);
  // Summed about the first point, so that identical points leave exactly nothing.
  const center = matrixRow(points, 0).slice();
  const shift = new Float64Array(points.columns);
  for (let row = 0; row < points.rows; row++) {
    addMultiple(matrixRow(points, row), -1, center);
    addMultiple(shift, (weights?.[row] ?? 1) / points.rows, matrixRow(points, row));
  }
  for (let row = 0; row < points.rows; row++) addMultiple(matrixRow(points, row), -1, shift);
  addMultiple(center, 1, shift);
  return { points, center };
}

async function directionsOfPoints(
  coordinates: Matrix,
  { rows, weights }: Sample,
  context: Context,
): Promise<Direction[]> {
  const { points } = centerPoints(coordinates, rows, weights);
  for (const [row, weight] of weights.entries()) multiplyBy(matrixRow(points, row), Math.sqrt(weight));
  if (!Number.isFinite(dot(points.values, points.values))) return [];
  const { left, values } = await singularVectors(
    points,
    () => context.progress('Finding axes', 0, 1),
    MOST_AXES,
  );
  return Array.from(values, (value, axis) => ({
    value: value ** 2,
    vector: weights.map((_, row) => left.values[row * left.columns + axis]),
  }));
}

async function directionsOfPairs(
  distances: Distances,
  { rows, weights }: Sample,
  context: Context,
): Promise<Direction[]> {
  const smaller = methodOption('calibrate', 'consensus', { sample: Math.max(50, rows.length >> 2) });
  const squares = await toCondensed(selectDistances(distances, rows), context, `Use ${smaller}`);
  for (let pair = 0; pair < squares.length; pair++) squares[pair] *= squares[pair];
  const operator = innerProducts(squares, rows.length, weights);
  if (!Number.isFinite(operator.trace)) return [];
  const pairs = await leadingEigenpairs(operator, MOST_AXES, context).catch((error) => {
    if (error?.code !== 'fit-failed') throw error;
    throw new ClustercertError('fit-failed', 'the principal coordinates did not converge', { cause: error });
  });
  return pairs.map(({ share, vector }) => ({ value: share * operator.trace, vector }));
}

/** The sample's leading principal coordinates, in units of the first one's standard deviation. */
export async function fitAxes(
  distances: Distances,
  sample: Sample,
  context: Context,
): Promise<{ axes: Axes; points: Matrix }> {
  const { rows, weights } = sample;
  const { coordinates } = distances;
  const found = await (coordinates && coordinates.columns <= MOST_COLUMNS
    ? directionsOfPoints(coordinates, sample, context)
    : directionsOfPairs(distances, sample, context));
  const directions = found.filter(({ value }) => value > LEAST_VARIANCE * found[0].value);
  if (directions.length === 0) {
    throw new ClustercertError('fit-failed', 'the distances are all 0, or too small or too large to square');
  }

  const unit = Math.sqrt(directions[0].value / rows.length);
  const points = createMatrix(rows.length, directions.length);
  const loadings = createMatrix(directions.length, rows.length);
  for (const [axis, { value, vector }] of directions.entries()) {
    for (const [at, weight] of weights.entries()) {
      const coordinate = (vector[at] * Math.sqrt(value / weight)) / unit;
      points.values[at * points.columns + axis] = coordinate;
      loadings.values[axis * rows.length + at] = (-weight * coordinate) / (2 * value);
    }
  }
  // The offsets are whatever puts one sampled individual where it belongs. The heaviest is the most precise.
  const anchor = weights.indexOf(weights.reduce((most, weight) => Math.max(most, weight)));
  const squares = new Float64Array(rows.length);
  fillBlock(distances, rows.subarray(anchor, anchor + 1), rows, squares);
  for (let at = 0; at < squares.length; at++) squares[at] *= squares[at];
  const offsets = matrixRow(points, anchor).map(
    (coordinate, axis) => dot(matrixRow(loadings, axis), squares) - coordinate,
  );
  return { axes: { loadings, offsets }, points };
}
