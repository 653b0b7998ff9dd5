import {
  ClustercertError,
  type Context,
  createMatrix,
  type Details,
  type Distances,
  type Matrix,
} from '@clustercert/core';
import { type Axes, fitAxes, MOST_AXES } from './axes.js';
import { type Block, blocks } from './blocks.js';
import { type Component, fitMixture, posterior } from './mixture.js';
import { createProjector } from './projector.js';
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

const MIXTURES = [
  { name: 'wide mixture', mostAxes: (): number => MOST_AXES, simplify: true },
  { name: 'narrow mixture', mostAxes: (k: number): number => k + 3, simplify: false },
];

type Mixtures = Pick<Views, 'axes' | 'mixtures'> & Omit<FittedViews, 'views'>;

/** Both mixtures or, since they rest on the same axes, neither. */
async function fitMixtures(distances: Distances, sample: Sample, context: Context): Promise<Mixtures> {
  try {
    const { axes, points } = await fitAxes(distances, sample, context);
    const mixtures: (readonly Component[])[] = [];
    const notes: Details[] = [];
    for (const { name, mostAxes, simplify } of MIXTURES) {
      const dimensions = Math.min(mostAxes(sample.k), points.columns);
      const { components, ...ending } = await fitMixture(points, sample, { dimensions, simplify }, context);
      mixtures.push(components);
      notes.push({ name, axes: dimensions, ...ending });
    }
    return { axes, mixtures, notes, leftOut: [] };
  } catch (error) {
    if (!(error instanceof ClustercertError && error.code === 'fit-failed')) throw error;
    const axes = { loadings: createMatrix(0, sample.rows.length), offsets: new Float64Array(0) };
    return {
      axes,
      mixtures: [],
      notes: [],
      leftOut: MIXTURES.map(({ name }) => ({ name, reason: error.message })),
    };
  }
}

export async function fitViews(distances: Distances, sample: Sample, context: Context): Promise<FittedViews> {
  const { axes, mixtures, notes, leftOut } = await fitMixtures(distances, sample, context);
  const lengths = WALKS.map(({ steps }) => steps);
  const walks = await fitWalks(distances, sample, lengths, context);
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
