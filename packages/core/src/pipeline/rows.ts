import { refuseOption } from '../base/options.js';
import type { Matrix } from '../data/matrix.js';
import { rowId } from '../data/table.js';
import type { RowResult } from '../formats/result.js';
import { bestCluster, likeliestCluster } from '../statistics/probabilities.js';
import type { Stages } from './stages.js';

const SKIPPED = {
  cluster: null,
  certainty: null,
  probabilities: null,
  likeliest: null,
  runnerUp: null,
  silhouette: null,
  ambiguous: null,
  alone: null,
  farness: null,
  outlier: null,
};

/** The fields of a row that follow from its probabilities. `label` is −1 for noise. */
export function rowVerdict(
  probabilities: Matrix,
  row: number,
  label: number,
  clusters: readonly string[],
): Pick<RowResult, 'certainty' | 'probabilities' | 'likeliest' | 'runnerUp'> {
  const shares: number[] = [];
  for (let at = 0; at < clusters.length; at++) shares.push(probabilities.values[row * clusters.length + at]);
  return {
    certainty: label < 0 ? null : shares[label],
    probabilities: shares,
    likeliest: clusters[likeliestCluster(probabilities, row, label)],
    runnerUp: clusters[bestCluster(probabilities, row, label)],
  };
}

/** A function that reads one input row's result out of the stages' columns. */
export function makeRows(stages: Stages, stability?: Float64Array): (position: number) => RowResult {
  const { individuals, partition, standing, certainties, standardError, findings } = stages;
  const { input, positions, groups } = individuals;
  const { clusters, labels } = partition;
  const rowAt = new Int32Array(input.size).fill(-1);
  for (let row = 0; row < positions.length; row++) rowAt[positions[row]] = row;
  const scored = (id: string, row: number): RowResult => {
    const label = labels[row];
    const { certainty, probabilities, likeliest, runnerUp } = rowVerdict(
      certainties.probabilities,
      row,
      label,
      clusters,
    );
    return {
      id,
      cluster: label < 0 ? null : clusters[label],
      certainty,
      probabilities,
      likeliest,
      runnerUp,
      silhouette: label < 0 ? null : standing.silhouette[row],
      ambiguous: certainties.certainty[row] < certainties.threshold,
      alone: standing.alone[label] === true,
      farness: standing.farness[row],
      outlier: standing.outlier[row] === 1,
    };
  };
  return (position) => {
    const row = rowAt[position];
    if (row === undefined)
      refuseOption(`There is no row at position ${position}. Choose from 0 to ${input.size - 1}.`);
    const id = rowId(input, position);
    const result: { -readonly [Field in keyof RowResult]: RowResult[Field] } =
      row < 0 ? { id, ...SKIPPED } : scored(id, row);
    if (groups) result.truth = groups.levels[groups.codes[row]] ?? null;
    if (stability) result.stability = stability[row] >= 0 ? stability[row] : null;
    if (standardError) result.standardError = standardError[row] ?? null;
    if (findings?.reasons) result.reasons = findings.reasons.get(position);
    return result;
  };
}
