import { createMatrix, type Matrix, type RowResult, toProbabilities } from '@clustercert/core';
import { rowVerdict } from '@clustercert/core/internal';
import type { AssessmentView } from './assessment.js';
import { fromColumns } from './columns.js';
import type { Stop } from './stops.js';

/** What a report stores of a row: all that does not depend on the exponent, and the run's own flag. */
export interface KeptRow
  extends Omit<RowResult, 'certainty' | 'probabilities' | 'likeliest' | 'runnerUp' | 'reasons'> {
  /** Its position in the input, from 0. */
  readonly position: number;
  /** Its cluster's position in `clusters`; −1 for noise or a skipped row. */
  readonly label: number;
  /** Null for a skipped row. */
  readonly affinities: readonly number[] | null;
  /** Present if the calibrator blended in shares of its own. */
  readonly shares?: readonly number[] | null;
  /** Its count or sampling weight, in a run that has them. */
  readonly weight?: number | null;
  readonly misclassified: boolean;
  /** Whether it is in the even spread of all rows, rather than kept only for its doubt. */
  readonly typical: boolean;
  /** Whether the map draws it. A row with coordinates can be marked there even if not. */
  readonly drawn: boolean;
  readonly x: number | null;
  readonly y: number | null;
}

export type ShownRow = KeptRow & RowResult;

const UNSCORED = { certainty: null, probabilities: null, likeliest: null, runnerUp: null };

function stack(rows: readonly (readonly number[] | null)[], columns: number): Matrix {
  const matrix = createMatrix(rows.length, columns);
  for (const [at, row] of rows.entries()) if (row) matrix.values.set(row, at * columns);
  return matrix;
}

/** The kept rows at one exponent, by core's own last steps. Standard errors hold only at the run's exponent. */
export function rowsAt({ rows, clusters, blendWeight }: AssessmentView, stop: Stop): ShownRow[] {
  const blend = rows.shares && {
    shares: stack(rows.shares as readonly (readonly number[] | null)[], clusters.length),
    weight: blendWeight,
  };
  const probabilities = toProbabilities(stack(rows.affinities, clusters.length), stop.exponent, blend);
  return fromColumns(rows).map((row, at) => {
    if (!row.affinities) return { ...row, ...UNSCORED };
    const verdict = rowVerdict(probabilities, at, row.label, clusters);
    return Object.assign(row, verdict, {
      ambiguous: stop.own || verdict.certainty === null ? row.ambiguous : verdict.certainty <= stop.cut,
      standardError: stop.own || row.standardError === undefined ? row.standardError : null,
    });
  });
}

/** Whether another cluster is likelier than the row's own. */
export function isElsewhere({ cluster, likeliest }: Pick<RowResult, 'cluster' | 'likeliest'>): boolean {
  return cluster !== null && likeliest !== cluster;
}
