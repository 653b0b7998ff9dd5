import type { Cell } from '../data/rows.js';
import { categorize } from '../data/table.js';
import { ClustercertError } from '../errors.js';
import { counted, quote } from '../phrases.js';
import type { Context } from '../run/context.js';

/** Named clusters, and each row's position among them; −1 for noise. */
export interface Clustering {
  readonly clusters: readonly string[];
  readonly labels: Int32Array;
}

export function clusterSizes(labels: Int32Array, k: number): Int32Array {
  const sizes = new Int32Array(k);
  for (const label of labels) if (label >= 0) sizes[label]++;
  return sizes;
}

/** The rows of each cluster, ascending. */
export function clusterMembers(labels: Int32Array, k: number): Int32Array[] {
  const members = Array.from(clusterSizes(labels, k), (size) => new Int32Array(size));
  const filled = new Int32Array(k);
  for (let row = 0; row < labels.length; row++)
    if (labels[row] >= 0) members[labels[row]][filled[labels[row]]++] = row;
  return members;
}

/** A partition made elsewhere, under the user's names, in order of first appearance. No label is blank. */
export function givenClustering(
  cells: readonly Cell[],
  noise: string | undefined,
  context: Context,
): Clustering {
  const { levels: clusters, codes: labels } = categorize(
    'labels',
    noise === undefined ? cells : cells.map((cell) => (String(cell) === noise ? null : cell)),
  );
  const clustered = labels.reduce((count, label) => count + (label >= 0 ? 1 : 0), 0);
  if (noise !== undefined && clustered === labels.length) {
    context.warn(`No row has the label ${quote(noise)}, so --noise changed nothing.`);
  }
  const suspect = clusters.find((name) => Number(name) === -1);
  if (suspect !== undefined && noise === undefined) {
    context.warn(
      `The label ${suspect} is treated as a cluster. If it marks rows that belong to none, add --noise ${suspect}.`,
    );
  }
  if (clusters.length < 2 || clusters.length >= clustered) {
    throw new ClustercertError(
      'invalid-k',
      `The labels name ${counted(clusters.length, 'cluster')} among ${counted(clustered, 'row')}, but certainty needs at least 2 clusters and fewer clusters than rows. Check that --labels names the clusters.`,
    );
  }
  return { clusters, labels };
}

/** Labels numbered from 0 by first appearance, and the old label of each new one. */
export function renumber(labels: Int32Array): { labels: Int32Array; order: number[] } {
  const order = [...new Set(labels)];
  const renumbered = new Map(order.map((label, position) => [label, position]));
  return { labels: labels.map((label) => renumbered.get(label) as number), order };
}
