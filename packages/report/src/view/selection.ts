import type { Assessment } from '@clustercert/core';
import { evenlySpaced, spreadOver, stratify } from './thinning.js';

/** Some of the scored rows, by why they were picked. A row can be in more than one list. */
export interface Selection {
  readonly doubtful: readonly number[];
  readonly outliers: readonly number[];
  /** At even steps of certainty within each cluster, so that they stand for all. */
  readonly typical: readonly number[];
}

const OUTLIER_SHARE = 0.05;

/** Every scored row, with each list ordered from the least certain. */
export function selectAll(result: Assessment): Selection {
  const { labels, probabilities, positions } = result.scores;
  const certainty = Float64Array.from(labels, (label, row) =>
    label < 0 ? 2 : probabilities.values[row * probabilities.columns + label],
  );
  const typical = [...labels.keys()].sort((first, second) => certainty[first] - certainty[second]);
  const anyOutlier = result.summary.counts.outliers > 0;
  return {
    doubtful: typical.filter((row) => labels[row] >= 0),
    outliers: anyOutlier ? [...labels.keys()].filter((row) => result.row(positions[row]).outlier) : [],
    typical,
  };
}

/** At most about `count` rows of a selection, with `doubtfulShare` of the room given to the least certain. */
export function narrow(
  selection: Selection,
  count: number,
  doubtfulShare: number,
  result: Assessment,
): Selection {
  if (selectedRows(selection).length <= count) return selection;
  const doubtful = selection.doubtful.slice(0, Math.ceil(count * doubtfulShare));
  const outliers = evenlySpaced(selection.outliers, Math.floor(count * OUTLIER_SHARE));
  const strata = stratify(
    selection.typical,
    result.clusters.length + 1,
    (row) => result.scores.labels[row] + 1,
  );
  return { doubtful, outliers, typical: spreadOver(strata, count - doubtful.length - outliers.length) };
}

/** Each selected row once, ascending. */
export function selectedRows({ doubtful, outliers, typical }: Selection): Int32Array {
  return Int32Array.from([...doubtful, ...outliers, ...typical])
    .sort()
    .filter((row, at, rows) => row !== rows[at - 1]);
}
