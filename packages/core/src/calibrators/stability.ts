import type { Context } from '../base/context.js';
import { ClustercertError } from '../base/errors.js';
import { option } from '../base/option-names.js';
import type { CheckedOptions, OptionDeclarations } from '../base/options.js';
import { counted } from '../base/phrases.js';
import { createRandom } from '../base/random.js';
import type { Calibration, CalibratorInput } from '../contracts/calibrator.js';
import type { Subsample } from '../contracts/partitioner.js';
import { createMatrix, type Matrix, matrixRow } from '../data/matrix.js';
import { defineMethod } from '../plugins/define.js';
import { likeliestExponent } from '../statistics/likelihood.js';
import type { Blend } from '../statistics/probabilities.js';

const STABILITY_STREAM = -2;

export const STABILITY_OPTIONS = {
  subsamples: {
    type: 'integer',
    min: 2,
    max: 10_000,
    default: 40,
    description: 'How many subsamples to cluster',
  },
  subsampleFraction: {
    type: 'number',
    above: 0,
    below: 1,
    default: 0.8,
    description: 'The share of the rows in each',
  },
} as const satisfies OptionDeclarations;

type Settings = CheckedOptions<typeof STABILITY_OPTIONS>;
type Recluster = NonNullable<CalibratorInput['recluster']>;

/** Each row's share of votes for each cluster, with zeros for a row that no subsample held. */
interface Ballot {
  readonly settings: string;
  readonly votes: Matrix;
  readonly failed: number;
}

/** Each partition's latest ballot. Votes do not depend on the scorer, so `reassess` and `compare` reuse them. */
const ballots = new WeakMap<Recluster, Ballot>();

function drawSubsamples(size: number, k: number, settings: Settings, seed: number): Subsample[] {
  const count = Math.min(size - 1, Math.round(size * settings.subsampleFraction));
  if (count <= k) {
    throw new ClustercertError(
      'invalid-k',
      `A subsample of ${counted(count, 'row')} is too small for ${k} clusters. Raise ${option('subsampleFraction')}, lower k, or use ${option('targetRate')}.`,
    );
  }
  const random = createRandom(seed, STABILITY_STREAM);
  return Array.from({ length: settings.subsamples }, () => ({
    rows: random.sample(size, count),
    seed: random.integer(2 ** 31),
  }));
}

async function castVotes(
  { labels, k }: CalibratorInput,
  recluster: Recluster,
  settings: Settings,
  context: Context,
): Promise<Ballot> {
  const key = JSON.stringify([settings, context.seed]);
  const earlier = ballots.get(recluster);
  if (earlier?.settings === key) return earlier;
  const subsamples = drawSubsamples(labels.length, k, settings, context.seed);
  const partitions = await recluster(subsamples, context);
  const votes = createMatrix(labels.length, k);
  for (const [at, { rows }] of subsamples.entries()) {
    partitions[at]?.forEach((cluster, member) => {
      votes.values[rows[member] * k + cluster]++;
    });
  }
  for (let row = 0; row < votes.rows; row++) {
    const counts = matrixRow(votes, row);
    const total = counts.reduce((sum, count) => sum + count, 0);
    if (total > 0) for (let cluster = 0; cluster < k; cluster++) counts[cluster] /= total;
  }
  const ballot = { settings: key, votes, failed: partitions.filter((partition) => !partition).length };
  ballots.set(recluster, ballot);
  return ballot;
}

async function calibrate(input: CalibratorInput, settings: Settings, context: Context): Promise<Calibration> {
  const { votes, failed } = await castVotes(input, input.recluster as Recluster, settings, context);
  const failure = `The partitioner could not find ${input.k} clusters in ${failed} of ${settings.subsamples} subsamples`;
  if (failed > settings.subsamples / 2) {
    throw new ClustercertError('fit-failed', `${failure}. Lower k, or raise ${option('subsampleFraction')}.`);
  }
  if (failed > 0) context.warn(`${failure}, which cast no votes.`);
  const { exponent } = await likeliestExponent(input.affinities, votes, context);
  return { exponent, blend: { shares: votes, weight: 0.5 } };
}

export const stability = defineMethod({
  kind: 'calibrator',
  name: 'stability',
  description: 'Clusters subsamples again, and measures how often each row stays in its cluster',
  options: STABILITY_OPTIONS,
  create: (settings) => ({
    needs: ['recluster'],
    calibrate: (input, context) => calibrate(input, settings, context),
  }),
});

/** The result's fields that come from this calibrator's blend: each row's `stability`, and `scores.votes`. */
export function stabilityFields(
  { shares }: Blend,
  labels: Int32Array,
  probabilities: Matrix,
): { stability: Float64Array; votes: Matrix } {
  const votes = { ...shares, values: shares.values.slice() };
  const stability = new Float64Array(labels.length).map((_, row) => {
    const cast = matrixRow(votes, row);
    if (cast.some((vote) => vote > 0)) return cast[labels[row]];
    cast.set(matrixRow(probabilities, row));
    return Number.NaN;
  });
  return { stability, votes };
}
