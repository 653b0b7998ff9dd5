import { createContext, RUN_NAMES, type RunOptions } from '../base/context.js';
import { ClustercertError } from '../base/errors.js';
import { checkOptions, refuseUnknown } from '../base/options.js';
import { indexRange } from '../data/matrix.js';
import type { Cell, Rows } from '../data/rows.js';
import type { CategoricalColumn, Table } from '../data/table.js';
import { type ModelJson, storedFarness, storedWeights } from '../formats/model.js';
import { makeAffinities } from '../pipeline/affinities.js';
import { makeCertainties } from '../pipeline/certainties.js';
import { makeIndividuals } from '../pipeline/individuals.js';
import { makeMeans } from '../pipeline/means.js';
import { makeNewDistances, modelColumns } from '../pipeline/new-distances.js';
import { type Assessment, makeResult } from '../pipeline/result.js';
import type { Origin } from '../pipeline/stages.js';
import { makeStanding } from '../pipeline/standing.js';
import { makeSummary } from '../pipeline/summary.js';
import { predictShares } from '../plugins/guarded-calibrator.js';
import { bestCluster, toProbabilities } from '../statistics/probabilities.js';
import { matchNewTruth } from '../statistics/truth.js';
import type { Model } from './model.js';

/** How to treat the new rows. The methods and the calibration come from the model. */
export interface PredictOptions extends Omit<RunOptions, 'seed'> {
  /** The new rows' known groups. */
  readonly truth?: ArrayLike<Cell>;
  /** Leave incomplete new rows out. By default, blanks are treated as the model treated them. */
  readonly missing?: 'skip';
  /** Count a category that the model has not seen as unlike all others, rather than refusing it. */
  readonly allowUnseen?: boolean;
  /** Warnings from reading the rows, to stand first among the result's. */
  readonly warnings?: readonly string[];
}

/** The clusters that a model's true groups were matched to. Without any, given labels are matched by name. */
function settledGroups(
  { truth, clusters, method }: ModelJson,
  { levels }: CategoricalColumn,
): NonNullable<ModelJson['truth']> {
  const named = !method.partitioner && levels.some((group) => clusters.includes(group));
  return truth ?? { groups: named ? clusters : [], matches: named ? [...clusters.keys()] : [] };
}

/**
 * Scores new individuals against a model's clusters, and assigns each to its likeliest. Columns are matched
 * by name. A model made from precomputed distances takes each new row's distances to the original individuals,
 * even if its own file held similarities.
 */
export async function predict(model: Model, data: Rows, options: PredictOptions = {}): Promise<Assessment> {
  refuseUnknown(options, ['truth', 'missing', 'allowUnseen', 'warnings', ...RUN_NAMES]);
  checkOptions({ missing: { type: 'choice', choices: ['skip'] } }, { missing: options.missing });
  if (typeof model?.scorer !== 'object') {
    throw new ClustercertError(
      'invalid-model',
      'predict takes a model. Make one from an assessment with createModel, or from parsed JSON with loadModel.',
    );
  }
  const json = model.toJSON();
  const { clusters, exponent, method: record } = json;
  const warnings = [...(options.warnings ?? [])];
  const context = createContext({ ...options, seed: record.seed }, warnings);

  const selection = { truth: options.truth ?? undefined, missing: options.missing ?? record.missing };
  const individuals = makeIndividuals(modelColumns(data, json), selection, context, 1);
  const { distances, table, features } = await makeNewDistances(
    individuals.data as Table,
    json,
    model.dissimilarity,
    !!options.allowUnseen,
    context,
  );
  const rows = indexRange(json.labels.length, distances.size);
  const everyone = indexRange(0, distances.size).map((row) => json.labels[row] ?? -1);
  const members = {
    distances,
    labels: everyone,
    k: clusters.length,
    weights: storedWeights(json, rows.length),
  };
  const means = await makeMeans(members, rows, undefined, context);
  const affinities = await makeAffinities(members, model.scorer, means.means, rows, context);
  const blend = json.calibration &&
    model.calibrator && {
      shares: await predictShares(model.calibrator, { ...members, rows }, json.calibration.state, context),
      weight: json.calibration.weight,
    };
  const probabilities = toProbabilities(affinities, exponent, blend);
  const partition = { clusters, labels: rows.map((_, row) => bestCluster(probabilities, row)) };
  const { groups } = individuals;
  const truth = groups && matchNewTruth(groups, settledGroups(json, groups), partition.labels, probabilities);
  const stages = {
    individuals,
    partition,
    calibration: { exponent, blend, exponentSource: 'model', truth },
    certainties: makeCertainties({ individuals, partition }, probabilities, {
      ambiguousBelow: json.threshold,
    }),
    standing: makeStanding({ individuals, partition, means }, context, storedFarness(json)),
  };
  const origin = (): Origin => ({ ...members, ...features?.(), rows });
  return makeResult({
    ...stages,
    summary: makeSummary(stages),
    means,
    affinities,
    record,
    warnings,
    table,
    origin,
  });
}
