import { type Assessment, annotate, checkOptions, type ProfileEntry, type Reason } from '@clustercert/core';
import { originOf } from '@clustercert/core/internal';
import { profileClusters } from './profiles.js';
import { toQuestions } from './questions.js';
import { findReasons } from './reasons.js';

export interface ExplainOptions {
  /** The rows to give reasons for, by position in the input from 0. Default: the ambiguous ones. */
  readonly rows?: Iterable<number>;
  /** The most columns in a profile, or in a row's reasons. Default 5. */
  readonly most?: number;
}

export interface Explanation {
  /** Whether there are columns to explain the result by. If not, `method` says why, and the lists are empty. */
  readonly available: boolean;
  /** In the order of `clusters`. A very small cluster has none. */
  readonly profiles: readonly (readonly ProfileEntry[] | undefined)[];
  /** By position in the input. The list is empty if no column pulls the row towards its runner-up. */
  readonly reasons: ReadonlyMap<number, readonly Reason[]>;
  /** Whether the reasons split the run's own mean distances exactly. */
  readonly exact: boolean;
  /** A sentence that says how the reasons were found. */
  readonly method: string;
}

function unavailable(cause: string): Explanation {
  const method = `${cause}, so there are no cluster profiles and no reasons.`;
  return { available: false, profiles: [], reasons: new Map(), exact: false, method };
}

/** What sets each cluster apart, and which columns pull each ambiguous row towards its runner-up. */
export function explain(assessment: Assessment, { rows, most = 5 }: ExplainOptions = {}): Explanation {
  checkOptions({ most: { type: 'integer', min: 1 } }, { most });
  const origin = originOf(assessment);
  if (!origin) return unavailable('Merged shards do not keep the columns');
  const { coded, table, dissimilarity } = origin;
  if (!coded || !table || !dissimilarity) return unavailable('Precomputed distances have no columns');
  // Under co-occurrence a column's numbers only name clusters, so their means and differences say nothing.
  if (dissimilarity.name === 'cooccurrence') return unavailable('The columns are MCMC iterations');
  // A prediction's new rows come after the model's, and take no part in its ranges.
  const fitted = assessment.scores.distances ? table.size : origin.rows[0];
  const source = { ...origin, coded, table, dissimilarity, fitted };
  return {
    available: true,
    profiles: profileClusters(coded, origin, most),
    ...findReasons(source, toQuestions(assessment, origin, rows), most),
  };
}

/** The result with profiles and reasons in its JSON. It comes back as it is if it has no columns. */
export function withExplanation(assessment: Assessment, options?: ExplainOptions): Assessment {
  const { available, profiles, reasons } = explain(assessment, options);
  return available ? annotate(assessment, { profiles, reasons }) : assessment;
}
