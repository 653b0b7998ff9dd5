import { ClustercertError } from '../base/errors.js';
import { option } from '../base/option-names.js';
import type { Clustering } from '../data/clustering.js';
import { createMatrix, type Matrix, matrixRow } from '../data/matrix.js';
import type { Cell } from '../data/rows.js';
import { type CategoricalColumn, categorize } from '../data/table.js';
import { countWhere, type Weights, weightOf } from '../data/weights.js';
import { crossTabulate, matchByGain } from './matching.js';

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
    `No row that is analysed has a true group. Fill some in, or leave out ${option('truth')}.`,
  );
}

function withMatches(groups: CategoricalColumn, matches: Int32Array, k: number): MatchedTruth {
  const targets = groups.codes.map((group) => (group < 0 ? -1 : matches[group] < 0 ? k : matches[group]));
  return { groups, matches, targets };
}

/** Each group's overlap with each cluster. `probabilities` settle equal overlaps, whatever the rows' order. */
function truthGains(
  groups: CategoricalColumn,
  labels: Int32Array,
  probabilities: Matrix,
  weights?: Weights,
): Matrix {
  const k = probabilities.columns;
  const gains = createMatrix(groups.levels.length, k);
  const tieBreak = 1 / (countWhere(labels.length, weights, () => true) + 1);
  for (let row = 0; row < labels.length; row++) {
    const group = groups.codes[row];
    if (group < 0) continue;
    for (let cluster = 0; cluster < k; cluster++) {
      gains.values[group * k + cluster] +=
        weightOf(weights, row) *
        ((cluster === labels[row] ? 1 : 0) + tieBreak * probabilities.values[row * k + cluster]);
    }
  }
  return gains;
}

/** Matches groups to clusters one to one, by greatest total overlap. */
export function matchTruth(
  groups: CategoricalColumn,
  labels: Int32Array,
  probabilities: Matrix,
  weights?: Weights,
): MatchedTruth {
  return withMatches(
    groups,
    matchByGain(truthGains(groups, labels, probabilities, weights)),
    probabilities.columns,
  );
}

/**
 * Matches new rows' groups. Those that are `settled` keep their clusters, since matching them afresh would flatter
 * a prediction. The others share out the clusters that are left.
 */
export function matchNewTruth(
  groups: CategoricalColumn,
  settled: { readonly groups: readonly string[]; readonly matches: readonly number[] },
  labels: Int32Array,
  probabilities: Matrix,
): MatchedTruth {
  const known = groups.levels.map((group) => settled.matches[settled.groups.indexOf(group)]);
  const gains = truthGains(groups, labels, probabilities);
  const isOpen = (group: number, cluster: number): boolean =>
    known[group] === undefined && !settled.matches.includes(cluster);
  const k = probabilities.columns;
  const open = gains.values.map((gain, cell) => (isOpen(Math.floor(cell / k), cell % k) ? 1 + gain : 0));
  const matches = matchByGain({ ...gains, values: open }).map(
    (cluster, group) => known[group] ?? (isOpen(group, cluster) ? cluster : -1),
  );
  return withMatches(groups, matches, k);
}

export function summarizeTruth(
  { groups, matches, targets }: MatchedTruth,
  { clusters, labels }: Clustering,
  weights?: Weights,
): TruthSummary {
  const counts = crossTabulate(labels, clusters.length, groups.codes, groups.levels.length, weights);
  return {
    groups: groups.levels,
    matches: Array.from(matches, (cluster) => clusters[cluster] ?? null),
    counts: clusters.map((_, cluster) => Array.from(matrixRow(counts, cluster))),
    known: countWhere(labels.length, weights, (row) => targets[row] >= 0),
    misclassified: countWhere(
      labels.length,
      weights,
      (row) => targets[row] >= 0 && targets[row] !== labels[row],
    ),
  };
}

/** How the clusters line up with the true groups. */
export interface TruthSummary {
  readonly groups: readonly string[];
  /** The cluster matched to each group; null for a group left without one. */
  readonly matches: readonly (string | null)[];
  /** A row for each cluster and a column for each group. */
  readonly counts: readonly (readonly number[])[];
  /** How many rows have a true group. */
  readonly known: number;
  /** How many of those are not in their group's cluster. Noise rows are among them, though in no row of `counts`. */
  readonly misclassified: number;
}
