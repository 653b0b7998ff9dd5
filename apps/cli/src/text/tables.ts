import type { Assessment, RowResult, Summary } from '@clustercert/core';
import { clip, columns, fixed, grouped } from './layout.js';

const RUNNER_UP_WIDTH = 14;

/** At most `most` lines of clusters under a header. If they do not all fit, the least certain are listed. */
export function clusterTable({ clusters, truth }: Summary, most: number): string[] {
  const shown = clusters.length > most ? most - 1 : most;
  const certainty = (at: number): number => clusters[at].meanCertainty ?? Number.POSITIVE_INFINITY;
  const listed = new Set([...clusters.keys()].sort((a, b) => certainty(a) - certainty(b)).slice(0, shown));
  const rows = clusters
    .filter((_, at) => listed.has(at))
    .map(({ name, size, meanCertainty, meanSilhouette, ambiguous }) => [
      name,
      grouped(size),
      fixed(meanCertainty),
      fixed(meanSilhouette),
      grouped(ambiguous),
      truth?.groups[truth.matches.indexOf(name)] ?? '',
    ]);
  const header = ['cluster', 'size', 'certainty', 'silhouette', 'ambiguous', truth ? 'true group' : ''];
  const hidden = clusters.length - rows.length;
  return [
    ...columns([header, ...rows], [0, 5]),
    ...(hidden > 0 ? [`and ${hidden} clusters that are more certain, which --format json lists`] : []),
  ];
}

/** The rows with the lowest certainty, without sorting them all. */
export function leastCertain(result: Assessment, count: number): RowResult[] {
  const { labels, probabilities, positions } = result.scores;
  const worst: { certainty: number; position: number }[] = [];
  for (let row = 0; row < labels.length; row++) {
    if (labels[row] < 0) continue;
    const certainty = probabilities.values[row * probabilities.columns + labels[row]];
    if (certainty >= worst[count - 1]?.certainty) continue;
    worst.push({ certainty, position: positions[row] });
    worst.sort((a, b) => a.certainty - b.certainty).splice(count);
  }
  return worst.map(({ position }) => result.row(position));
}

export function rowTable(
  listed: readonly RowResult[],
  { summary: { truth }, clusters }: Assessment,
): string[] {
  const rows = listed.map((row) => {
    const runnerUp = row.runnerUp as string;
    const error = row.standardError == null ? '' : ` ± ${fixed(row.standardError)}`;
    return [
      row.id,
      row.cluster as string,
      fixed(row.certainty) + error,
      `${clip(runnerUp, RUNNER_UP_WIDTH)} (${fixed(row.probabilities?.[clusters.indexOf(runnerUp)])})`,
      ...(truth ? [row.truth ?? ''] : []),
      (['alone', 'outlier'] as const).find((flag) => row[flag]) ?? '',
    ];
  });
  const header = ['least certain', 'cluster', 'certainty', 'runner-up', ...(truth ? ['true group'] : []), ''];
  return columns([header, ...rows], [0, 1, 3, 4, 5], truth ? [0, 1, 4] : [0, 1]);
}
