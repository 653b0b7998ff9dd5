import { type Matrix, type RowResult, toProbabilities } from '@clustercert/core';
import { topCluster } from './ranking.js';
import type { Stop } from './stops.js';

/** What a report stores of a row: all that does not depend on the exponent, and the run's own flag. */
export interface KeptRow extends Omit<RowResult, 'certainty' | 'probabilities' | 'likeliest' | 'runnerUp'> {
  /** Its position in the input, from 0. */
  readonly position: number;
  /** Its cluster's position in `clusters`; −1 for noise or a skipped row. */
  readonly label: number;
  /** Null for a skipped row. */
  readonly affinities: readonly number[] | null;
  readonly votes?: readonly number[] | null;
  readonly misclassified: boolean;
  /** Whether it is in the even spread of all rows, rather than kept only for its doubt. */
  readonly typical: boolean;
  /** Null when it is not on the map. */
  readonly x: number | null;
  readonly y: number | null;
}

export type ShownRow = KeptRow & RowResult;

const oneRow = (values: readonly number[]): Matrix => ({
  rows: 1,
  columns: values.length,
  values: Float64Array.from(values),
});

/** The rows at one exponent. Standard errors hold only at the run's own. */
export function rowsAt(rows: readonly KeptRow[], clusters: readonly string[], stop: Stop): ShownRow[] {
  return rows.map((row) => {
    const { affinities, votes, label } = row;
    if (!affinities) return { ...row, certainty: null, probabilities: null, likeliest: null, runnerUp: null };
    const shares = toProbabilities(
      oneRow(affinities),
      stop.exponent,
      votes ? oneRow(votes) : undefined,
    ).values;
    const top = topCluster(shares);
    const certainty = label < 0 ? null : shares[label];

    return {
      ...row,
      certainty,
      probabilities: [...shares],
      likeliest: clusters[shares[top] === certainty ? label : top],
      runnerUp: clusters[topCluster(shares, label)],
      ambiguous: stop.own || certainty === null ? row.ambiguous : certainty <= stop.cut,
      standardError: stop.own || row.standardError === undefined ? row.standardError : null,
    };
  });
}
