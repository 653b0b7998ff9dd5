import {
  ClustercertError,
  checkOptions,
  counted,
  createContext,
  createMatrix,
  type Distances,
  type Matrix,
  type RunOptions,
  toCondensed,
} from '@clustercert/core';
import { leadingEigenpairs } from './algebra/eigenpairs.js';
import { innerProducts } from './algebra/inner-products.js';
import { DIMENSIONS } from './axes.js';

/** Settings of `principalCoordinates`. */
export interface PrincipalCoordinatesOptions extends RunOptions {
  /** How many axes to find. Default 2. */
  readonly dimensions?: number;
}

/** Points whose Euclidean distances come close to the given dissimilarities. */
export interface PrincipalCoordinates {
  /** A row for each individual and a column for each axis. An axis with no positive eigenvalue is all 0. */
  readonly coordinates: Matrix;
  /**
   * Each axis's eigenvalue over the sum of all eigenvalues. Non-Euclidean dissimilarities have negative
   * ones too, so their shares can add up to more than 1.
   */
  readonly explained: readonly number[];
}

/**
 * Principal coordinates, or classical multidimensional scaling, as R's `cmdscale` gives them up to sign.
 * Each axis points the way that makes its farthest individual positive. Every pair is held in memory.
 */
export async function principalCoordinates(
  distances: Distances,
  options: PrincipalCoordinatesOptions = {},
): Promise<PrincipalCoordinates> {
  const { size } = distances;
  const { dimensions } = checkOptions(DIMENSIONS, { dimensions: options.dimensions }, 'principalCoordinates');
  if (dimensions >= size) {
    throw new ClustercertError(
      'invalid-option',
      `Principal coordinates need more rows than dimensions, but were asked for ${counted(dimensions, 'dimension')} of ${counted(size, 'row')}. Ask for fewer, or add rows.`,
    );
  }
  const context = createContext(options);
  const squares = await toCondensed(distances, context, 'Use a sample of the rows');
  for (let pair = 0; pair < squares.length; pair++) squares[pair] *= squares[pair];
  const operator = innerProducts(squares, size);
  if (!Number.isFinite(operator.trace)) {
    throw new ClustercertError(
      'invalid-data',
      `Principal coordinates need finite squared distances, but these sum to ${operator.trace}. Check the distance.`,
    );
  }
  const axes = await leadingEigenpairs(operator, dimensions, context);
  const coordinates = createMatrix(size, dimensions);
  for (const [axis, { share, vector }] of axes.entries()) {
    const length = Math.sqrt(share * operator.trace);
    for (let row = 0; row < size; row++) coordinates.values[row * dimensions + axis] = vector[row] * length;
  }
  return { coordinates, explained: Array.from({ length: dimensions }, (_, axis) => axes[axis]?.share ?? 0) };
}
