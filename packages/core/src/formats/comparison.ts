import type { Details } from '../base/details.js';
import type { Diagnostic, Structure } from './findings.js';
import type { MethodRecord, RunRecord } from './record.js';

/** One measure or baseline, with its clusters aligned to the comparison's. */
export interface ComparedMethod extends MethodRecord {
  readonly kind: 'measure' | 'baseline';
  /** A row for each input row, in the order of `clusters`; null for a skipped row. */
  readonly probabilities: readonly (readonly number[] | null)[];
  /** Against the method's own hard partition. */
  readonly partitionDisagreement: number;
  readonly softMisclassification: number | null;
  /** Present when true groups were given. */
  readonly brier?: number;
  /** The share of rows whose likeliest cluster is the assigned one. */
  readonly agreement: number;
  /** A measure's exponent, or how a baseline's fit ended. */
  readonly details: Details;
}

/** A row on which the methods differ. */
export interface Disagreement {
  readonly id: string;
  /** Its position in the input, from 0. */
  readonly position: number;
  readonly cluster: string;
  /** The largest total variation distance between two methods' probabilities: 0 to 1. */
  readonly spread: number;
  /** Each method's probability of the assigned cluster, in the order of `methods`. */
  readonly certainties: readonly number[];
}

/** Measures beside baselines. It is plain data, and is its own JSON. */
export interface Comparison {
  readonly formatVersion: 1;
  readonly clusters: readonly string[];
  /** Each input row's id, assigned cluster and, if given, true group. */
  readonly rows: readonly {
    readonly id: string;
    readonly cluster: string | null;
    readonly truth?: string | null;
  }[];
  readonly methods: readonly ComparedMethod[];
  /** The twenty rows on which the methods differ most, worst first. */
  readonly disagreements: readonly Disagreement[];
  /** Baselines that were asked for but did not run, and why. */
  readonly omitted: readonly { readonly name: string; readonly reason: string }[];
  readonly method: RunRecord;
  /** As in an assessment's summary. */
  readonly structure?: Structure;
  /** Present if the input was checked. Each message is in `warnings` too. */
  readonly diagnostics?: readonly Diagnostic[];
  readonly warnings: readonly string[];
}
