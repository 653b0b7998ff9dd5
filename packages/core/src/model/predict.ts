import { exactMeans } from '../certainty/means.js';
import { bestCluster, toProbabilities } from '../certainty/probabilities.js';
import { indexRange, type Matrix } from '../data/matrix.js';
import { type Cell, type Rows, toTable } from '../data/rows.js';
import { type CategoricalColumn, selectRows } from '../data/table.js';
import { ClustercertError } from '../errors.js';
import { scoreMeans } from '../flow/measure.js';
import { rowsToAnalyse, selectCells } from '../flow/rows.js';
import type { Assessment } from '../result/assessment.js';
import { buildAssessment } from '../result/build.js';
import { scoreRows } from '../result/row-scores.js';
import { createContext, type RunOptions } from '../run/context.js';
import { type MatchedTruth, matchTruth, toGroups, withMatches } from '../truth/groups.js';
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

/** Groups keep the clusters that the model gave them: matching them afresh would flatter the prediction. */
function matchNewTruth(
  groups: CategoricalColumn,
  json: ModelJson,
  labels: Int32Array,
  probabilities: Matrix,
): MatchedTruth {
  const { truth, clusters, method } = json;
  const namedClusters = !method.partitioner && groups.levels.some((group) => clusters.includes(group));
  if (!truth && !namedClusters) return matchTruth(groups, labels, probabilities);
  const match = (group: string): number =>
    truth ? (truth.matches[truth.groups.indexOf(group)] ?? -1) : clusters.indexOf(group);
  return withMatches(groups, Int32Array.from(groups.levels, match), clusters.length);
}

/**
 * Scores new individuals against a model's clusters, and assigns each to its likeliest. Columns are matched
 * by name. A model made from ready distances takes each new row's distances to the original individuals.
 */
export async function predict(model: Model, rows: Rows, options: PredictOptions = {}): Promise<Assessment> {
  const json = model.toJSON();
  const { clusters, exponent, method } = json;
  const warnings = [...(options.warnings ?? [])];
  const context = createContext({ ...options, seed: method.seed }, warnings);
  const given = toTable(rows);
  if (given.size === 0)
    throw new ClustercertError('invalid-data', 'There are no new rows to score. Give at least one.');
  const input = modelColumns(given, json);
  const positions = rowsToAnalyse(
    input,
    { truth: options.truth, missing: options.missing ?? method.missing },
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
  const affinities = await scoreMeans(model.scorer, { ...request, means, distances }, context);
  const probabilities = toProbabilities(affinities, exponent);
  const labels = positions.map((_, row) => bestCluster(probabilities, row));

  const groups = options.truth && toGroups(selectCells(options.truth, positions));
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
  const scores = scoreRows(measurement, probabilities, scale, { ambiguousBelow: json.threshold });
  return buildAssessment(
    measurement,
    { ...scores, alone: clusters.map(() => false) },
    { exponent, exponentSource: 'model' },
    groups && matchNewTruth(groups, json, labels, probabilities),
    warnings,
  );
}
