/** Some individuals, in runs of one cluster each. */
export interface Band {
  readonly members: Int32Array;
  /** Each run's cluster. */
  readonly clusters: number[];
  /** Where in `members` each run ends. */
  readonly ends: number[];
  /** How much each member counts, unless all count once. */
  readonly weights?: Float64Array;
}

/** A tile's sums take a number for each row and run, so this bounds them however many clusters there are. */
const MOST_RUNS = 128;

/** The individuals that are in a cluster, sorted by cluster and cut into bands of at most `side`. */
export function clusterBands(labels: Int32Array, k: number, side: number): Band[] {
  const next = new Int32Array(k + 1);
  for (let row = 0; row < labels.length; row++) if (labels[row] >= 0) next[labels[row] + 1]++;
  for (let cluster = 0; cluster < k; cluster++) next[cluster + 1] += next[cluster];
  const order = new Int32Array(next[k]);
  for (let row = 0; row < labels.length; row++) if (labels[row] >= 0) order[next[labels[row]]++] = row;

  const bands: Band[] = [];
  for (let start = 0, end = 0; start < order.length; start = end) {
    const [clusters, ends]: number[][] = [[], []];
    while (end < Math.min(start + side, order.length) && ends.length < MOST_RUNS) {
      const cluster = labels[order[end]];
      end = Math.min(next[cluster], start + side);
      clusters.push(cluster);
      ends.push(end - start);
    }
    bands.push({ members: order.subarray(start, end), clusters, ends });
  }
  return bands;
}
