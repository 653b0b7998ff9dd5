import {
  type Context,
  createContext,
  type Distances,
  indexRange,
  type Matrix,
  matrixRow,
  type Scorer,
  type ScorerInput,
  selectDistances,
  toProbabilities,
  type Weights,
} from '@clustercert/core';
import { selectMatrixRows } from '@clustercert/core/internal';
import { type Check, type CheckOptions, demand, type Rules, toChecks } from './check.js';
import { conductRules, unlessRandom } from './conduct.js';
import { partitionTrials, scorerInput } from './data/partitions.js';
import { shuffled } from './data/tables.js';
import { demandClose, demandMagnitudes, tabulate } from './numbers.js';
import { type Repetition, repeatedBy, weightRules } from './weights.js';

/** The input of a run with weights. Its means are those of the rows repeated as often as they count. */
function withWeights(input: ScorerInput, weights: Weights | undefined): ScorerInput {
  if (!weights) return input;
  return { ...input, weights, means: withCopies(input, repeatedBy(weights)).means };
}

/** The repeated rows, of which the first copies are to be scored. */
function withCopies({ distances, labels }: ScorerInput, { copies, firsts }: Repetition): ScorerInput {
  return scorerInput(
    selectDistances(distances, copies),
    copies.map((row) => labels[row]),
    firsts,
  );
}

function rescaled(distances: Distances, factor: number): Distances {
  return { size: distances.size, between: (i, j) => factor * distances.between(i, j) };
}

/** The checks of a scorer, on Euclidean distances and on partitions both plain and awkward. */
export function scorerChecks(method: Scorer, options: CheckOptions = {}): Check[] {
  const affinities = async (input: ScorerInput, context: Context = createContext()): Promise<Matrix> =>
    method.affinities(input, context);
  // Only ratios within a row matter, so answers are compared as probabilities.
  const shares = async (input: ScorerInput): Promise<Matrix> => toProbabilities(await affinities(input), 1);
  const rules: Rules<ScorerInput> = {
    async 'gives every row and cluster a finite affinity of at least 0'(input) {
      demandMagnitudes(await affinities(input), input.rows.length, input.k, 'affinities');
    },
    async 'scores some of the rows as it does when asked for all'(input) {
      const some = input.rows.filter((row) => row % 3 === 1);
      const actual = await shares(scorerInput(input.distances, input.labels, some));
      demandClose(actual, selectMatrixRows(await shares(input), some), 'probabilities');
    },
    async 'lets no new or noise row sway the score of another'(input) {
      const { distances, labels } = input;
      // Each row again, in no cluster.
      const twice = indexRange(0, 2 * labels.length).map((row) => row % labels.length);
      const padded = twice.map((row, at) => (at < labels.length ? labels[row] : -1));
      const actual = await shares(scorerInput(selectDistances(distances, twice), padded, input.rows));
      demandClose(actual, await shares(input), 'probabilities');
    },
    async 'does not depend on the order of the rows'(input) {
      await unlessRandom(affinities, input);
      const order = shuffled(input.labels.length);
      const labels = order.map((row) => input.labels[row]);
      const actual = await shares(scorerInput(selectDistances(input.distances, order), labels));
      demandClose(actual, selectMatrixRows(await shares(input), order), 'probabilities');
    },
    async 'does not depend on how the clusters are numbered'(input) {
      await unlessRandom(affinities, input);
      const { distances, labels, k } = input;
      const { rows, values } = await shares(input);
      const renumbered = labels.map((label) => (label < 0 ? label : k - 1 - label));
      const expected = tabulate(rows, k, (row, cluster) => values[row * k + k - 1 - cluster]);
      demandClose(await shares(scorerInput(distances, renumbered)), expected, 'probabilities');
    },
    async 'does not depend on the unit of distance'(input) {
      // Powers of two change no digit, so ties stay ties.
      for (const factor of [2 ** -10, 2 ** 10]) {
        const actual = await shares(scorerInput(rescaled(input.distances, factor), input.labels));
        demandClose(actual, await shares(input), `probabilities with distances times ${factor}`);
      }
    },
    ...conductRules(affinities),
    ...weightRules<ScorerInput, Matrix>(method, {
      sizeOf: ({ labels }) => labels.length,
      weighted: async (input, context, weights) =>
        toProbabilities(await affinities(withWeights(input, weights), context), 1),
      repeated: (input, repetition) => shares(withCopies(input, repetition)),
      demandSame: (actual, expected) => demandClose(actual, expected, 'probabilities'),
    }),
  };
  const onClearGroups: Rules<ScorerInput> = {
    async 'favours the cluster that a row clearly belongs to'(input) {
      const found = await shares(input);
      for (const [row, label] of input.labels.entries()) {
        const own = matrixRow(found, row);
        demand(
          own.every((share, cluster) => cluster === label || share < own[label]),
          `row ${row} of cluster ${label} has the probabilities ${own}. A larger affinity is a better fit`,
        );
      }
    },
  };
  const subject = `scorer ${method.name}`;
  return [
    ...toChecks(subject, () => partitionTrials(options.data), rules),
    ...toChecks(subject, () => partitionTrials(undefined).slice(0, 1), onClearGroups),
  ];
}
