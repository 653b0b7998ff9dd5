import { exactMeans } from '../certainty/means.js';
import { bestCluster, toProbabilities } from '../certainty/probabilities.js';
import { indexRange, type Matrix } from '../data/matrix.js';
import { type Cell, isList, type Rows, toTable } from '../data/rows.js';
import { type CategoricalColumn, selectRows } from '../data/table.js';
import { ClustercertError } from '../errors.js';
import { bindScorer } from '../flow/measure.js';
import { rowsToAnalyse, selectCells } from '../flow/rows.js';
import { checkOptions } from '../methods/options.js';
import { RUN_NAMES, refuseUnknown } from '../options.js';
import { matchByGain } from '../partition/matching.js';
import { counted } from '../phrases.js';
import type { Assessment } from '../result/assessment.js';
import { buildAssessment } from '../result/build.js';
import { scoreRows } from '../result/row-scores.js';
import { createContext, type RunOptions } from '../run/context.js';
import { type MatchedTruth, toGroups, truthGains, withMatches } from '../truth/groups.js';
import type { ModelJson } from './format.js';
import type { Model } from './model.js';
import { extendedDistances, modelColumns, readyDistances } from './new-distances.js';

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

/**
 * Groups keep the clusters that the model gave them: matching them afresh would flatter the prediction.
 * Those that it never saw share out the clusters that are left.
 */
function matchNewTruth(
  groups: CategoricalColumn,
  { truth, clusters, method }: ModelJson,
  labels: Int32Array,
  probabilities: Matrix,
): MatchedTruth {
  const named = !method.partitioner && groups.levels.some((group) => clusters.includes(group));
  const settled = truth ?? { groups: named ? clusters : [], matches: named ? [...clusters.keys()] : [] };
  const known = groups.levels.map((group) => settled.matches[settled.groups.indexOf(group)]);
  const gains = truthGains(groups, labels, probabilities);
  const isOpen = (group: number, cluster: number): boolean =>
    known[group] === undefined && !settled.matches.includes(cluster);
  const k = clusters.length;
  const open = gains.values.map((gain, cell) => (isOpen(Math.floor(cell / k), cell % k) ? 1 + gain : 0));
  const matches = matchByGain({ ...gains, values: open }).map(
    (cluster, group) => known[group] ?? (isOpen(group, cluster) ? cluster : -1),
  );
  return withMatches(groups, matches, k);
}

/**
 * Scores new individuals against a model's clusters, and assigns each to its likeliest. Columns are matched
 * by name. A model made from ready distances takes each new row's distances to the original individuals,
 * even if its own file held similarities.
 */
export async function predict(model: Model, rows: Rows, options: PredictOptions = {}): Promise<Assessment> {
  refuseUnknown(options, ['truth', 'missing', 'allowUnseen', 'warnings', ...RUN_NAMES]);
  checkOptions({ missing: { type: 'choice', choices: ['skip'] } }, { missing: options.missing });
  if (typeof model?.scorer !== 'object') {
    throw new ClustercertError(
      'invalid-model',
      'predict takes a model. Make one from an assessment with createModel, or from parsed JSON with loadModel.',
    );
  }
  const json = model.toJSON();
  const { clusters, exponent, method } = json;
  const warnings = [...(options.warnings ?? [])];
  const context = createContext({ ...options, seed: method.seed }, warnings);
  const given = toTable(rows);
  if (given.size === 0)
    throw new ClustercertError('invalid-data', 'There are no new rows to score. Give at least one.');
  const input = modelColumns(given, json);
  const positional =
    Array.isArray(rows) && isList(rows[0]) && input.columns.every(({ name }, at) => name === `V${at + 1}`);
  if (positional && given.columns.length > input.columns.length) {
    throw new ClustercertError(
      'invalid-data',
      `The model's rows have ${counted(input.columns.length, 'value')}, but the new rows have ${given.columns.length}. Drop the others.`,
    );
  }
  const positions = rowsToAnalyse(
    input,
    { truth: options.truth ?? undefined, missing: options.missing ?? method.missing },
    context,
  );
  const fresh = positions.length < input.size ? selectRows(input, positions) : input;
  const { distances, table } = model.dissimilarity
    ? await extendedDistances(fresh, json, model.dissimilarity, options.allowUnseen ?? false, context)
    : { distances: readyDistances(fresh, json), table: undefined };

  const everyone = new Int32Array(distances.size).fill(-1);
  everyone.set(json.labels);
  const request = {
    labels: everyone,
    k: clusters.length,
    rows: indexRange(json.labels.length, distances.size),
  };
  const { means } = await exactMeans(distances, request, context);
  const affinities = await bindScorer(
    model.scorer,
    { distances, labels: everyone },
    context,
  )(means, request.rows);
  const probabilities = toProbabilities(affinities, exponent);
  const labels = positions.map((_, row) => bestCluster(probabilities, row));

  const groups = options.truth ? toGroups(selectCells(options.truth, positions)) : undefined;
  const measurement = {
    input,
    positions,
    clusters,
    labels,
    means,
    affinities,
    groups,
    table,
    record: method,
  };
  const scale = json.farness.map((members) => new Float64Array(members));
  const scores = scoreRows(
    measurement,
    probabilities,
    scale,
    clusters.map(() => false),
    { ambiguousBelow: json.threshold },
  );
  return buildAssessment(
    measurement,
    scores,
    { exponent, exponentSource: 'model' },
    groups && matchNewTruth(groups, json, labels, probabilities),
    warnings,
  );
}
