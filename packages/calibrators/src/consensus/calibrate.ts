import {
  type Calibration,
  type CalibratorInput,
  type Context,
  createMatrix,
  type Matrix,
  type Placement,
} from '@clustercert/core';
import { selectMatrixRows } from '@clustercert/core/internal';
import { pool, weighViews } from './pooling.js';
import { drawSample, type Sample } from './sample.js';
import { type Fit, fromState, toState } from './state.js';
import { consult, fitViews, type Views } from './views.js';

/** Each view's shares for the sample itself. */
async function sampleShares(views: Views, { distances, k }: Placement, context: Context): Promise<Matrix[]> {
  const all = [...views.mixtures, ...views.walks.ends].map(() => createMatrix(views.sample.length, k));
  for await (const { start, shares } of consult(views, distances, views.sample, 'Comparing views', context)) {
    for (const [view, { values }] of shares.entries()) all[view].values.set(values, start * k);
  }
  return all;
}

async function sampleAffinities({ rows }: Sample, input: CalibratorInput): Promise<Matrix> {
  const positions = new Map([...new Set(rows)].map((row, position) => [row, position]));
  const distinct = await input.affinitiesOf(Int32Array.from(positions.keys()));
  return selectMatrixRows(
    distinct,
    rows.map((row) => positions.get(row) as number),
  );
}

/** One rule places every row, whether it was sampled, left out, noise or new. */
async function placeRows(
  { views, pooling }: Fit,
  { rows, distances, k }: Placement,
  context: Context,
): Promise<Matrix> {
  const pooled = createMatrix(rows.length, k);
  for await (const { start, shares } of consult(views, distances, rows, 'Placing rows', context)) {
    pooled.values.set(pool(shares, pooling).values, start * k);
  }
  return pooled;
}

export async function calibrate(
  input: CalibratorInput,
  sampleSize: number | undefined,
  context: Context,
): Promise<Calibration> {
  const sample = drawSample(input, sampleSize, context.seed);
  const { views, notes, leftOut } = await fitViews(input.distances, sample, context);
  for (const { name, reason } of leftOut) context.warn(`Consensus left out its ${name}, because ${reason}.`);

  const shares = await sampleShares(views, input, context);
  const { pooling, scorerExponent, agreements, weights } = await weighViews(
    shares.slice(0, views.mixtures.length),
    shares.slice(views.mixtures.length),
    await sampleAffinities(sample, input),
    sample,
    context,
  );
  const exponents = [...pooling.exponents, scorerExponent];
  return {
    exponent: scorerExponent,
    blend: { shares: await placeRows({ views, pooling }, input, context), weight: 1 - weights[notes.length] },
    details: {
      sample: sample.rows.length,
      views: [...notes, { name: 'scorer' }].map((note, view) => ({
        ...note,
        weight: weights[view],
        agreement: agreements[view],
        exponent: exponents[view],
      })),
      leftOut,
    },
    state: toState({ views, pooling }),
  };
}

export function predict(input: Placement & { readonly state: unknown }, context: Context): Promise<Matrix> {
  return placeRows(fromState(input.state, input), input, context);
}
