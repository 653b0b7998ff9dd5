import type { Assessment, Summary } from '@clustercert/core';
import { answer } from './answer.js';
import { explanation } from './explanation.js';
import { facts, fixed, grouped, hang, paragraphs, percent } from './layout.js';
import { briefSpec, methodFacts, type Setting } from './method.js';
import { clusterTable, leastCertain, rowTable } from './tables.js';

/** The usual height of a terminal, less its prompt, and the height at which clusters are left out. */
const LINES = { usual: 23, most: 30 };
const ROWS_LISTED = { fewest: 3, most: 8 };
const FEWEST_CLUSTERS_LISTED = 5;

function rateName({ truth }: Summary): string {
  return truth ? 'soft-misclassification' : 'partition-disagreement';
}

function describeCalibration({ summary, method }: Assessment): string {
  const exponent = `exponent ${Number(summary.exponent.toFixed(4))}`;
  const known: Record<Summary['exponentSource'], string> = {
    default: exponent,
    given: exponent,
    'target-rate': `${exponent}, tuned to a ${percent(method.targetRate)} ${rateName(summary)} rate`,
    labels: `${exponent}, fitted to the true groups`,
    stability: `calibrated by stability (${exponent})`,
    model: method.calibrator
      ? `calibrated by the model's ${method.calibrate}`
      : `${exponent}, from the model`,
  };
  const source = summary.exponentSource;
  return Object.hasOwn(known, source) ? known[source] : `calibrated by ${source} (${exponent})`;
}

function describeTruth(summary: Summary): string | undefined {
  const { truth, softMisclassification, brier, logLoss, measuredOnFittedRows } = summary;
  if (!truth) return undefined;
  const fitted = measuredOnFittedRows ? ', on the rows used for fitting' : '';
  return `${grouped(truth.misclassified)} of ${grouped(truth.known)} are outside their true group's cluster; soft misclassification ${percent(softMisclassification)}, Brier score ${fixed(brier)}, log loss ${fixed(logLoss)}${fitted}`;
}

/** What to do about the default exponent. Shards hold no distances, so a merge cannot calibrate by consensus itself. */
function advice({ summary, scores }: Assessment): string[] {
  if (summary.exponentSource !== 'default') return [];
  const exponent = summary.exponentForTenPercent;
  const where = scores.distances ? '' : ' to each shard';
  const rate = exponent ? ` A 10% ${rateName(summary)} rate would take about ${exponent.toFixed(2)}.` : '';
  return hang(
    '',
    `With the default exponent, probabilities are too close to 1/${summary.clusters.length}, so add --calibrate\u00a0consensus${where}.${rate}`,
  ).map((line) => line.replace('\u00a0', ' '));
}

/** One screen on a result. The two tables take the lines that the rest leaves. */
export function assessmentText(result: Assessment, setting: Setting): string {
  const { summary, method } = result;
  const later = [`${briefSpec(method.scorer, setting.catalog)} scorer`, describeCalibration(result)];
  const top = answer(result, setting.title);
  const bottom = [
    ...facts([
      ['Truth', describeTruth(summary)],
      ...methodFacts(method, setting, { later, missingCells: summary.counts.missingCells }),
    ]),
    ...advice(result),
  ];
  // Each table has a header, and three blank lines part the four blocks.
  const taken = top.length + bottom.length + 5;
  const clusters = clusterTable(
    summary,
    Math.max(FEWEST_CLUSTERS_LISTED, LINES.most - taken - ROWS_LISTED.fewest),
  );
  const room = LINES.usual - taken - (clusters.length - 1);
  const rows = leastCertain(result, Math.min(Math.max(room, ROWS_LISTED.fewest), ROWS_LISTED.most));
  return paragraphs([top, clusters, rowTable(rows, result), ...explanation(summary, rows), bottom]);
}
