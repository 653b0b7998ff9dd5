import { createMatrix, type Matrix, matrixRow } from '../data/matrix.js';
import type { Cell } from '../data/rows.js';
import { type CategoricalColumn, categorize } from '../data/table.js';
import { ClustercertError } from '../errors.js';
import type { Clustering } from '../partition/given.js';
import { crossTabulate, matchByGain } from '../partition/matching.js';
import type { TruthSummary } from '../result/fields.js';

/** True groups, and the cluster that stands for each. */
export interface MatchedTruth {
  readonly groups: CategoricalColumn;
  /** For each group, a cluster or −1. */
  readonly matches: Int32Array;
  /** For each row, its group's cluster, as `doubtRate` takes it. */
  readonly targets: Int32Array;
}

export function toGroups(cells: readonly Cell[]): CategoricalColumn {
  const groups = categorize('truth', cells);
  if (groups.levels.length > 0) return groups;
  throw new ClustercertError(
    'invalid-data',
    'No row that is analysed has a true group. Fill some in, or drop --truth.',
  );
}

export function withMatches(groups: CategoricalColumn, matches: Int32Array, k: number): MatchedTruth {
  const targets = groups.codes.map((group) => (group < 0 ? -1 : matches[group] < 0 ? k : matches[group]));
  return { groups, matches, targets };
}

/** Each group's overlap with each cluster. `probabilities` settle equal overlaps, whatever the rows' order. */
export function truthGains(groups: CategoricalColumn, labels: Int32Array, probabilities: Matrix): Matrix {
  const k = probabilities.columns;
  const gains = createMatrix(groups.levels.length, k);
  const tieBreak = 1 / (labels.length + 1);
  for (let row = 0; row < labels.length; row++) {
    const group = groups.codes[row];
    if (group < 0) continue;
    for (let cluster = 0; cluster < k; cluster++) {
      gains.values[group * k + cluster] +=
        (cluster === labels[row] ? 1 : 0) + tieBreak * probabilities.values[row * k + cluster];
    }
  }
  return gains;
}

/** Matches groups to clusters one to one, by greatest total overlap. */
export function matchTruth(
  groups: CategoricalColumn,
  labels: Int32Array,
  probabilities: Matrix,
): MatchedTruth {
  return withMatches(groups, matchByGain(truthGains(groups, labels, probabilities)), probabilities.columns);
}

export function summarizeTruth(
  { groups, matches, targets }: MatchedTruth,
  { clusters, labels }: Clustering,
): TruthSummary {
  const counts = crossTabulate(labels, clusters.length, groups.codes, groups.levels.length);
  return {
    groups: groups.levels,
    matches: Array.from(matches, (cluster) => clusters[cluster] ?? null),
    counts: clusters.map((_, cluster) => Array.from(matrixRow(counts, cluster))),
    known: targets.filter((target) => target >= 0).length,
    misclassified: targets.filter((target, row) => target >= 0 && target !== labels[row]).length,
  };
}
