import { toProbabilities } from '../certainty/probabilities.js';
import { doubtRate } from '../certainty/rates.js';
import { createMatrix, type Matrix } from '../data/matrix.js';
import type { Column } from '../data/table.js';
import { indicators } from '../exponent/choose.js';
import type { Prepared } from '../flow/prepare.js';
import type { Partitioner } from '../methods/partitioner.js';
import { bindPartitioner, fitPartition } from '../partition/fit.js';
import { matchLabels } from '../partition/matching.js';
import type { ComparedMethod } from '../result/comparison.js';
import { recordMethod } from '../result/measurement.js';
import type { Context } from '../run/context.js';
import { scoreAgainstTruth } from '../truth/accuracy.js';
import { matchTruth } from '../truth/groups.js';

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
export function suits(partitioner: Partitioner, { features }: Prepared): boolean {
  if (partitioner.needs === 'distances') return true;
  if (!features) return false;
  const accepts = partitioner.needs === 'table' ? partitioner.accepts : 'numeric';
  if (accepts === 'numeric') return features.table.columns.every(({ kind }) => kind === 'numeric');
  return accepts !== 'categorical' || features.coded.columns.every(isDiscrete);
}

/** Fits a baseline and aligns its clusters to the run's. A hard partitioner has memberships of 0 and 1. */
export async function fitBaseline(
  partitioner: Partitioner,
  run: Prepared,
  context: Context,
): Promise<Contender> {
  const [size, k] = [run.labels.length, run.clusters.length];
  const fit = await fitPartition(bindPartitioner(partitioner, run.distances, run.features), size, k, context);
  const { values } = toProbabilities(fit.memberships ?? indicators(fit.labels, k), 1);
  const matches = matchLabels(fit.labels, k, run.labels, k);
  const labels = fit.labels.map((label) => matches[label]);
  const probabilities = createMatrix(size, k);
  for (let cell = 0; cell < values.length; cell++)
    probabilities.values[cell - (cell % k) + matches[cell % k]] = values[cell];
  const truth = run.groups && matchTruth(run.groups, labels, probabilities);
  return {
    details: {},
    ...recordMethod(partitioner, fit.details),
    kind: 'baseline',
    probabilities,
    partitionDisagreement: doubtRate(probabilities, labels),
    softMisclassification: truth ? doubtRate(probabilities, truth.targets) : null,
    ...(truth && { brier: scoreAgainstTruth(probabilities, truth.targets).brier }),
  };
}
