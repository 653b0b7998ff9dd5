import {
  ClustercertError,
  type Context,
  createMatrix,
  type Details,
  type Distances,
  type Matrix,
} from '@clustercert/core';
import { type Axes, createProjector, fitAxes, MOST_AXES } from './axes.js';
import { type Block, blocks } from './blocks.js';
import { type Component, fitMixture, posterior } from './mixture.js';
import type { Sample } from './sample.js';
import { fitWalks, type Walks, walkFrom } from './walk.js';

/** The fitted views other than the scorer. Wherever they are listed, the mixtures come before the walks. */
export interface Views {
  /** The sampled rows. */
  readonly sample: Int32Array;
  readonly axes: Axes;
  readonly mixtures: readonly (readonly Component[])[];
  readonly walks: Walks;
}

export interface FittedViews {
  readonly views: Views;
  /** Each view's name, and how its fit ended. */
  readonly notes: readonly Details[];
  readonly leftOut: readonly { readonly name: string; readonly reason: string }[];
}

const WALKS = [
  { name: 'short walk', steps: 5 },
  { name: 'long walk', steps: 160 },
];

/** The result of a fit, or the reason that it failed. */
async function attempt<Fit>(fitting: Promise<Fit>): Promise<Fit | string> {
  try {
    return await fitting;
  } catch (error) {
    if (error instanceof ClustercertError && error.code === 'fit-failed') return error.message;
    throw error;
  }
}

export async function fitViews(distances: Distances, sample: Sample, context: Context): Promise<FittedViews> {
  const ordination = await attempt(fitAxes(distances, sample, context));
  const [mixtures, notes, leftOut]: [(readonly Component[])[], Details[], FittedViews['leftOut'][number][]] =
    [[], [], []];
  for (const { name, most, simplify } of [
    { name: 'wide mixture', most: MOST_AXES, simplify: true },
    { name: 'narrow mixture', most: sample.k + 3, simplify: false },
  ]) {
    const fit =
      typeof ordination === 'string'
        ? ordination
        : await attempt(
            fitMixture(
              ordination.points,
              sample,
              { dimensions: Math.min(most, ordination.points.columns), simplify },
              context,
            ),
          );
    if (typeof fit === 'string') leftOut.push({ name, reason: fit });
    else {
      const { components, ...ending } = fit;
      mixtures.push(components);
      notes.push({ name, axes: components[0].center.length, ...ending });
    }
  }
  const axes =
    typeof ordination === 'string'
      ? { loadings: createMatrix(0, sample.rows.length), offsets: new Float64Array(0) }
      : ordination.axes;
  const walks = await fitWalks(
    distances,
    sample,
    WALKS.map(({ steps }) => steps),
    context,
  );
  return { views: { sample: sample.rows, axes, mixtures, walks }, notes: [...notes, ...WALKS], leftOut };
}

/** Each view's shares for the rows, a block at a time. */
export async function* consult(
  { sample, axes, mixtures, walks }: Views,
  distances: Distances,
  rows: Int32Array,
  stage: string,
  context: Context,
): AsyncGenerator<Pick<Block, 'start'> & { shares: Matrix[] }> {
  const project = createProjector(axes, sample, distances.coordinates);
  for await (const block of blocks(distances, rows, sample, stage, context)) {
    const points = project(block);
    const fromMixtures = mixtures.map((components) => posterior(components, points));
    yield { start: block.start, shares: [...fromMixtures, ...walkFrom(walks, block.toSample)] };
  }
}
