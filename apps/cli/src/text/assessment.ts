import { type Assessment, counted, type Summary } from '@clustercert/core';
import { clip, columns, facts, fixed, paragraphs, percent } from './layout.js';
import { briefSpec, methodFacts, type Setting } from './method.js';

const CLUSTERS_LISTED = 12;
const ROWS_LISTED = 8;
const RUNNER_UP_WIDTH = 12;

function describeExponent({ summary, method }: Assessment): string {
  const rate = summary.truth ? 'soft-misclassification' : 'partition-disagreement';
  const hint = summary.exponentForTenPercent;
  const how: Record<Summary['exponentSource'], string> = {
    default: hint
      ? `1; a 10% ${rate} rate would take about ${hint.toFixed(2)} (--target-rate 0.1)`
      : `1; no exponent gives a 10% ${rate} rate`,
    given: 'as given',
    'target-rate': `tuned to a ${percent(method.targetRate)} ${rate} rate`,
    labels: 'fitted to the true groups',
    stability: 'fitted to the votes of subsamples, which make up half of each certainty',
    model: 'from the model',
  };
  const source = summary.exponentSource;
  return source === 'default'
    ? how.default
    : `${summary.exponent.toFixed(4)}, ${how[source] ?? `by ${source}`}`;
}

function clusterTable({ clusters, truth }: Summary): string[] {
  const rows = clusters
    .slice(0, CLUSTERS_LISTED)
    .map(({ name, size, meanCertainty, meanSilhouette, ambiguous }) => [
      name,
      String(size),
      fixed(meanCertainty),
      fixed(meanSilhouette),
      String(ambiguous),
      truth?.groups[truth.matches.indexOf(name)] ?? '',
    ]);
  const header = [
    'cluster',
    'size',
    'mean certainty',
    'mean silhouette',
    'ambiguous',
    truth ? 'true group' : '',
  ];
  const hidden = clusters.length - rows.length;
  return [
    ...columns([header, ...rows], [0, 5]),
    ...(hidden > 0 ? [`and ${hidden} more, which --format json lists`] : []),
  ];
}

function rates(summary: Summary): string[] {
  const { truth, counts, reliability = [] } = summary;
  const fitted = summary.measuredOnFittedRows ? ', measured on the rows used for fitting' : '';
  const lines = facts([
    ['Partition disagreement', percent(summary.partitionDisagreement)],
    [
      'Soft misclassification',
      truth &&
        `${percent(summary.softMisclassification)}; ${truth.misclassified} of ${truth.known} are outside their true group's cluster`,
    ],
    ['Brier score', truth && `${fixed(summary.brier)}, log loss ${fixed(summary.logLoss)}${fitted}`],
    ['Ambiguous', `${counted(counts.ambiguous, 'row')} with certainty under ${fixed(summary.threshold)}`],
    ['Outliers', counts.outliers > 0 && `${counted(counts.outliers, 'row')} far from every cluster`],
    ['Noise', counts.noise > 0 && `${counted(counts.noise, 'row')} in no cluster`],
    ['Skipped', counts.skipped > 0 && counted(counts.skipped, 'incomplete row')],
  ]);
  if (!truth) return lines;
  const table = columns([
    ['Reliability: stated', ...reliability.map((bin) => fixed(bin.meanProbability, 2))],
    ['             right', ...reliability.map((bin) => fixed(bin.accuracy, 2))],
    ['             rows', ...reliability.map((bin) => String(bin.count))],
  ]);
  return [...lines, ...table];
}

/** The input positions of the least certain rows, without sorting them all. */
function mostDoubtful({ scores: { labels, probabilities, positions } }: Assessment): number[] {
  const worst: { certainty: number; position: number }[] = [];
  for (let row = 0; row < labels.length; row++) {
    if (labels[row] < 0) continue;
    const certainty = probabilities.values[row * probabilities.columns + labels[row]];
    if (certainty >= worst[ROWS_LISTED - 1]?.certainty) continue;
    worst.push({ certainty, position: positions[row] });
    worst.sort((a, b) => a.certainty - b.certainty).splice(ROWS_LISTED);
  }
  return worst.map(({ position }) => position);
}

function doubtfulTable(result: Assessment): string[] {
  const { truth } = result.summary;
  const rows = mostDoubtful(result).map((position) => {
    const row = result.row(position);
    const runnerUp = row.runnerUp as string;
    const error = row.standardError == null ? '' : ` ± ${fixed(row.standardError)}`;
    return [
      row.id,
      row.cluster as string,
      fixed(row.certainty) + error,
      `${clip(runnerUp, RUNNER_UP_WIDTH)} (${fixed(row.probabilities?.[result.clusters.indexOf(runnerUp)])})`,
      ...(truth ? [row.truth ?? ''] : []),
      (['ambiguous', 'alone', 'outlier'] as const).filter((flag) => row[flag]).join(', '),
    ];
  });
  const header = ['most doubtful', 'cluster', 'certainty', 'runner-up', ...(truth ? ['true group'] : []), ''];
  return columns([header, ...rows], [0, 1, 3, 4, 5], truth ? [0, 1, 4] : [0, 1]);
}

/** One screen on a result. */
export function assessmentText(result: Assessment, setting: Setting): string {
  const { summary, method, clusters } = result;
  return paragraphs([
    [
      `${clip(setting.title, 60)}: ${counted(summary.counts.rows, 'row')}, ${counted(clusters.length, 'cluster')}, mean certainty ${fixed(summary.meanCertainty)}`,
      ...facts([
        ...methodFacts(method, setting),
        ['Measure', briefSpec(method.scorer, setting.catalog)],
        ['Exponent', describeExponent(result)],
      ]),
    ],
    clusterTable(summary),
    rates(summary),
    doubtfulTable(result),
  ]);
}
