import type { Context } from '../base/context.js';
import type { Partitioner } from '../contracts/partitioner.js';
import { indicators } from '../data/clustering.js';
import { createMatrix, type Matrix, matrixRow } from '../data/matrix.js';
import type { Column } from '../data/table.js';
import { weightOf } from '../data/weights.js';
import type { ComparedMethod } from '../formats/comparison.js';
import { recordMethod } from '../formats/record.js';
import { fitPartition } from '../plugins/guarded-partitioner.js';
import { scoreAgainstTruth } from '../statistics/accuracy.js';
import { crossTabulate, matchByGain } from '../statistics/matching.js';
import { likeliestCluster, toProbabilities } from '../statistics/probabilities.js';
import { doubtRate } from '../statistics/rates.js';
import { matchTruth } from '../statistics/truth.js';
import { bindPartitioner } from './partition.js';
import type { Run } from './run.js';

/** A compared method, with a row of probabilities for each individual that was not skipped. */
export interface Contender extends Omit<ComparedMethod, 'probabilities' | 'agreement'> {
  readonly probabilities: Matrix;
}

const MOST_CODES = 10;

/** Whether a column is categories, or a few whole numbers that may stand for some. */
function isDiscrete(column: Column): boolean {
  if (column.kind === 'categorical') return true;
  const codes = new Set(column.values.filter((value) => !Number.isNaN(value)));
  return codes.size <= MOST_CODES && [...codes].every(Number.isInteger);
}

/** Whether the data are of the kind that a partitioner declares it is made for. */
export function suits(partitioner: Partitioner, { features }: Run): boolean {
  if (partitioner.needs === 'distances') return true;
  if (!features) return false;
  const accepts = partitioner.needs === 'table' ? partitioner.accepts : 'numeric';
  if (accepts === 'numeric') return features.table.columns.every(({ kind }) => kind === 'numeric');
  return accepts !== 'categorical' || features.coded.columns.every(isDiscrete);
}

/** Fits a baseline and aligns its clusters to the run's. A hard partitioner has memberships of 0 and 1. */
export async function fitBaseline(partitioner: Partitioner, run: Run, context: Context): Promise<Contender> {
  const { partition, distances, features } = run;
  const { groups, weights } = run.individuals;
  const k = partition.clusters.length;
  const fit = await fitPartition(
    bindPartitioner(partitioner, distances, features, weights),
    distances.size,
    k,
    context,
  );
  const { values } = toProbabilities(fit.memberships ?? indicators(fit.labels, k), 1);
  const matches = matchByGain(crossTabulate(fit.labels, k, partition.labels, k, weights));
  const labels = fit.labels.map((label) => matches[label]);
  const probabilities = createMatrix(distances.size, k);
  for (let cell = 0; cell < values.length; cell++)
    probabilities.values[cell - (cell % k) + matches[cell % k]] = values[cell];
  const truth = groups && matchTruth(groups, labels, probabilities, weights);
  return {
    details: {},
    ...recordMethod(partitioner, fit.details),
    kind: 'baseline',
    probabilities,
    partitionDisagreement: doubtRate(probabilities, labels, weights),
    softMisclassification: truth ? doubtRate(probabilities, truth.targets, weights) : null,
    ...(truth && { brier: scoreAgainstTruth(probabilities, truth.targets, weights).brier }),
  };
}

/** A method's entry in a comparison, with a row for each input row. */
export function comparedMethod(
  method: Contender,
  { individuals, partition: { labels } }: Run,
): ComparedMethod {
  const { input, positions, weights } = individuals;
  const probabilities = new Array<number[] | null>(input.size).fill(null);
  let [agreeing, total] = [0, 0];
  for (const [row, label] of labels.entries()) {
    probabilities[positions[row]] = Array.from(matrixRow(method.probabilities, row));
    if (label < 0) continue;
    total += weightOf(weights, row);
    if (likeliestCluster(method.probabilities, row, label) === label) agreeing += weightOf(weights, row);
  }
  return { ...method, probabilities, agreement: agreeing / total };
}
