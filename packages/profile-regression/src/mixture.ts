import type { Random } from '@clustercert/core';
import { type Cluster, ClusterModel, exponentiate } from './clusters.js';
import { Concentration } from './concentration.js';
import type { Profiles } from './profiles.js';

/** Chains start from a random split into this many clusters: merging is easier for them than splitting. */
const STARTING_CLUSTERS = 20;

/** The state of one chain: a partition whose clusters are numbered from 0 with no gaps. */
export class Mixture {
  readonly model: ClusterModel;
  readonly concentration: Concentration;
  readonly labels: Int32Array;
  readonly clusters: Cluster[] = [];
  /** Each row's log probability in a cluster of its own. */
  readonly logAlone: Float64Array;
  private readonly weights: Float64Array;

  constructor(profiles: Profiles, random: Random) {
    const { size } = profiles;
    this.model = new ClusterModel(profiles);
    this.concentration = new Concentration(size);
    this.weights = new Float64Array(size + 1);
    const empty = this.model.empty();
    this.logAlone = Float64Array.from({ length: size }, (_, row) => this.model.logWeight(row, empty, 0));
    this.labels = new Int32Array(size);
    for (let row = 0; row < size; row++) {
      this.join(row, Math.min(random.integer(STARTING_CLUSTERS), this.clusters.length));
    }
  }

  /** Moves a row. The label one past the last opens a cluster; the last cluster takes an emptied one's label. */
  move(row: number, label: number): void {
    const { clusters, labels } = this;
    const old = labels[row];
    this.model.count(row, clusters[old], -1);
    this.join(row, label);
    if (clusters[old].size > 0) return;
    const last = clusters.length - 1;
    this.model.release(clusters[old]);
    clusters[old] = clusters[last];
    clusters.pop();
    if (old === last) return;
    for (let other = 0; other < labels.length; other++) if (labels[other] === last) labels[other] = old;
  }

  /** Draws each row's cluster given all the others (Neal 2000, algorithm 3). */
  sweep(random: Random): void {
    const { model, clusters, labels, weights } = this;
    for (let row = 0; row < labels.length; row++) {
      const own = labels[row];
      const count = clusters.length;
      for (let label = 0; label < count; label++) {
        weights[label] = model.logWeight(row, clusters[label], label === own ? 1 : 0);
      }
      // For a row that is alone, its present cluster is the new one.
      const alone = clusters[own].size === 1;
      const last = alone ? count - 1 : count;
      weights[alone ? own : count] = this.logAlone[row] + this.concentration.logOpening(last);
      let left = random.uniform() * exponentiate(weights, last + 1);
      let chosen = 0;
      while (chosen < last && left >= weights[chosen]) left -= weights[chosen++];
      if (chosen !== own) this.move(row, chosen);
    }
  }

  private join(row: number, label: number): void {
    if (label === this.clusters.length) this.clusters.push(this.model.empty());
    this.model.count(row, this.clusters[label], 1);
    this.labels[row] = label;
  }
}
