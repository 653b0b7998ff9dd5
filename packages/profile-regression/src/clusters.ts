import { logPredictive, predictiveConstants } from './normal.js';
import type { Profiles } from './profiles.js';

/** All that the model needs to know of a cluster's members. */
export interface Cluster {
  size: number;
  readonly tallies: Int32Array;
  /** The count, sum and sum of squares of the continuous outcomes. */
  outcomes: number;
  sum: number;
  squares: number;
}

/** Makes clusters, keeps their tallies, and says how well a row fits one. */
export class ClusterModel {
  private readonly profiles: Profiles;
  private readonly logs: Float64Array;
  /** By cluster size: the log of the prior weight over the denominators of the complete columns. */
  private readonly sizeTerms: Float64Array;
  private readonly constants: Float64Array;
  private readonly spare: Cluster[] = [];

  constructor(profiles: Profiles) {
    const { size, completeLevels, outcomes } = profiles;
    // No column has more levels than rows.
    const logs = Float64Array.from({ length: 2 * size + 1 }, (_, count) => Math.log(count));
    this.profiles = profiles;
    this.logs = logs;
    this.sizeTerms = Float64Array.from({ length: size + 1 }, (_, members) =>
      completeLevels.reduce((term, levels) => term - logs[members + levels], logs[Math.max(members, 1)]),
    );
    this.constants = predictiveConstants(outcomes ? size : 0);
  }

  empty(): Cluster {
    return (
      this.spare.pop() ?? { size: 0, tallies: this.profiles.prior.slice(), outcomes: 0, sum: 0, squares: 0 }
    );
  }

  /** Takes back a cluster that is no longer needed. Chains open and drop several in a sweep. */
  release(cluster: Cluster): void {
    cluster.size = 0;
    cluster.tallies.set(this.profiles.prior);
    cluster.outcomes = 0;
    cluster.sum = 0;
    cluster.squares = 0;
    this.spare.push(cluster);
  }

  /** Counts a row into a cluster, or with a `change` of −1, out of it. */
  count(row: number, cluster: Cluster, change: 1 | -1): void {
    const { tallies, starts, outcomes } = this.profiles;
    const counts = cluster.tallies;
    for (let at = starts[2 * row], end = starts[2 * row + 2]; at < end; at++) counts[tallies[at]] += change;
    cluster.size += change;
    if (!outcomes || Number.isNaN(outcomes[row])) return;
    cluster.outcomes += change;
    cluster.sum += change * outcomes[row];
    cluster.squares += change * outcomes[row] ** 2;
  }

  /**
   * The log of the cluster's size times its predictive probability of the row; for an empty cluster, of the
   * probability alone. `own` is 1 if the row is counted in the cluster: most rows stay where they are, so
   * discounting them is cheaper than taking them out and putting them back.
   */
  logWeight(row: number, cluster: Cluster, own: 0 | 1): number {
    const { logs } = this;
    const { tallies, starts, outcomes } = this.profiles;
    const counts = cluster.tallies;
    const middle = starts[2 * row + 1];
    const end = starts[2 * row + 2];
    let weight = this.sizeTerms[cluster.size - own];
    let at = starts[2 * row];
    // Nearly all of a run is spent here. Four at a time, the additions need not wait for one another.
    for (; at + 3 < middle; at += 4) {
      const first = logs[counts[tallies[at]] - own] + logs[counts[tallies[at + 1]] - own];
      weight += first + (logs[counts[tallies[at + 2]] - own] + logs[counts[tallies[at + 3]] - own]);
    }
    for (; at < middle; at++) weight += logs[counts[tallies[at]] - own];
    for (; at < end; at++) weight -= logs[counts[tallies[at]] - own];
    if (!outcomes || Number.isNaN(outcomes[row])) return weight;
    const value = outcomes[row];
    const sum = cluster.sum - own * value;
    const squares = cluster.squares - own * value * value;
    return weight + logPredictive(value, cluster.outcomes - own, sum, squares, this.constants);
  }
}

/** Turns the first `count` log weights into weights, the largest being 1, and returns their sum. */
export function exponentiate(weights: Float64Array, count: number): number {
  let peak = weights[0];
  for (let at = 1; at < count; at++) if (weights[at] > peak) peak = weights[at];
  let total = 0;
  for (let at = 0; at < count; at++) {
    weights[at] = weights[at] === peak ? 1 : Math.exp(weights[at] - peak);
    total += weights[at];
  }
  return total;
}
