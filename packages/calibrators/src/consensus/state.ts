import { ClustercertError, type Matrix, type Placement } from '@clustercert/core';
import { MOST_AXES } from './axes.js';
import type { Component } from './mixture.js';
import { MOST_NEIGHBOURS } from './neighbours.js';
import type { Pooling } from './pooling.js';
import type { Views } from './views.js';

/** All that it takes to give a row its shares. */
export interface Fit {
  readonly views: Views;
  readonly pooling: Pooling;
}

/** A fit as a model stores it. Matrices are flat, row by row. */
interface State {
  readonly version: 1;
  readonly sample: number[];
  readonly offsets: number[];
  readonly loadings: number[];
  readonly mixtures: { center: number[]; factor: number[]; logPeak: number }[][];
  readonly reach: number[];
  readonly sampleWeights: number[];
  readonly ends: number[][];
  readonly exponents: number[];
  readonly viewWeights: number[];
  readonly spill: number[];
}

/** Ten digits halve the size, and change no probability that anyone would print. */
const shorten = (values: Float64Array): number[] =>
  Array.from(values, (value) => Number(value.toPrecision(10)));

export function toState({ views: { sample, axes, mixtures, walks }, pooling }: Fit): State {
  return {
    version: 1,
    sample: [...sample],
    offsets: [...axes.offsets],
    loadings: shorten(axes.loadings.values),
    mixtures: mixtures.map((components) =>
      components.map(({ center, factor, logPeak }) => ({
        center: [...center],
        factor: shorten(
          factor.map((value, cell) => (cell % center.length > cell / center.length ? 0 : value)),
        ),
        logPeak,
      })),
    ),
    reach: [...walks.reach],
    sampleWeights: shorten(walks.weights),
    ends: walks.ends.map(({ values }) => shorten(values.map((chance) => (chance < 1e-12 ? 0 : chance)))),
    exponents: [...pooling.exponents],
    viewWeights: [...pooling.weights],
    spill: shorten(pooling.spill.values),
  };
}

function check(field: string, holds: boolean): void {
  if (holds) return;
  throw new ClustercertError(
    'invalid-model',
    `The model's consensus calibration is damaged, or from a later release: its "${field}" is missing or wrong. Save the model again.`,
  );
}

/** A list of finite numbers that pass a test, of the given length if there is one. */
function readNumbers(
  field: string,
  given: unknown,
  length?: number,
  test = (_: number): boolean => true,
): Float64Array {
  check(
    field,
    Array.isArray(given) &&
      given.length === (length ?? given.length) &&
      given.every((value) => Number.isFinite(value) && test(value)),
  );
  return Float64Array.from(given as number[]);
}

/** A matrix whose rows are probabilities. */
function readShares(field: string, given: unknown, rows: number, columns: number): Matrix {
  const values = readNumbers(field, given, rows * columns, (value) => value >= 0);
  for (let start = 0; start < rows * columns; start += columns) {
    check(
      field,
      Math.abs(values.subarray(start, start + columns).reduce((sum, share) => sum + share) - 1) < 1e-7,
    );
  }
  return { rows, columns, values };
}

function readMixture(given: State['mixtures'][number], k: number, axes: number): Component[] {
  const dimensions = given?.[0]?.center?.length;
  check('mixtures', Array.isArray(given) && given.length === k && dimensions > 0 && dimensions <= axes);
  return given.map((component) => {
    const factor = readNumbers('factor', component?.factor, dimensions ** 2);
    check(
      'factor',
      factor.every((value, cell) => value > 0 || cell % (dimensions + 1) !== 0),
    );
    check('logPeak', Number.isFinite(component.logPeak));
    return {
      center: readNumbers('center', component.center, dimensions),
      factor,
      logPeak: component.logPeak,
    };
  });
}

/** The fit that a model stored, checked against the model's labels. */
export function fromState(given: unknown, { labels, k }: Placement): Fit {
  const state = given as State;
  check('version', state?.version === 1);
  const sample = Int32Array.from(readNumbers('sample', state.sample, undefined, (row) => labels[row] >= 0));
  const offsets = readNumbers('offsets', state.offsets);
  const [size, count] = [sample.length, offsets.length];
  check('sample', size > 0);
  check('offsets', count <= MOST_AXES);
  check('mixtures', Array.isArray(state.mixtures));
  check('ends', Array.isArray(state.ends) && state.ends.length > 0);
  const viewCount = state.mixtures.length + state.ends.length;
  const isPositive = (value: number): boolean => value > 0;
  const isReach = (value: number): boolean =>
    Number.isInteger(value) && value > 0 && value <= MOST_NEIGHBOURS;
  const loadings = {
    rows: count,
    columns: size,
    values: readNumbers('loadings', state.loadings, count * size),
  };
  return {
    views: {
      sample,
      axes: { loadings, offsets },
      mixtures: state.mixtures.map((mixture) => readMixture(mixture, k, count)),
      walks: {
        reach: Int32Array.from(readNumbers('reach', state.reach, size, isReach)),
        weights: readNumbers('sampleWeights', state.sampleWeights, size, isPositive),
        ends: state.ends.map((ends) => readShares('ends', ends, size, k)),
      },
    },
    pooling: {
      exponents: readNumbers('exponents', state.exponents, viewCount, isPositive),
      weights: readShares('viewWeights', state.viewWeights, 1, viewCount).values,
      spill: readShares('spill', state.spill, k, k),
    },
  };
}
