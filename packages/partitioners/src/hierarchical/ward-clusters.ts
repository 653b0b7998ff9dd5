import { indexRange, type Matrix } from '@clustercert/core';
import type { Clusters } from './chain.js';
import { type Merge, mergeOf } from './merges.js';

/** Coordinates are stored in panels of this many columns, padded with zeros. */
const PANEL = 4;
/** Candidates are sifted this many at a time, so that a near one soon tightens the bound for the rest. */
const BATCH = 256;
/** Keeps rounding from sifting out a candidate that ties with the best. */
const MARGIN = 1 + 1e-12;

/**
 * Clusters under Ward's criterion, kept as centroids with no matrix. Heights are those of `ward.D2`, squared:
 * 2‖a − b‖² / (1 / size of a + 1 / size of b). A search drops each candidate at the first panel where its
 * partial sum rules it out, so it reads few of the columns and still finds the exact nearest.
 */
export class WardClusters implements Clusters {
  readonly size: number;
  /** The clusters that remain fill the positions below this. */
  private count: number;
  private readonly panels: Float64Array[];
  private readonly sizes: Float64Array;
  private readonly reciprocals: Float64Array;
  private readonly clusterAt: Int32Array;
  private readonly positionOf: Int32Array;
  private readonly candidates = new Int32Array(BATCH);
  private readonly squares = new Float64Array(BATCH);

  constructor({ rows, columns, values }: Matrix) {
    this.size = rows;
    this.count = rows;
    this.panels = Array.from({ length: Math.ceil(columns / PANEL) }, () => new Float64Array(rows * PANEL));
    for (let column = 0; column < columns; column++) {
      const panel = this.panels[Math.floor(column / PANEL)];
      for (let row = 0; row < rows; row++)
        panel[row * PANEL + (column % PANEL)] = values[row * columns + column];
    }
    this.sizes = new Float64Array(rows).fill(1);
    this.reciprocals = new Float64Array(rows).fill(1);
    this.clusterAt = indexRange(0, rows);
    this.positionOf = indexRange(0, rows);
  }

  /** Adds a panel to the squares of the first `count` candidates, and counts those left within `height`. */
  private sift(panel: Float64Array, position: number, count: number, height: number): number {
    const { candidates, squares, reciprocals } = this;
    const limit = (height / 2) * MARGIN;
    const own = reciprocals[position];
    const w = panel[position * PANEL];
    const x = panel[position * PANEL + 1];
    const y = panel[position * PANEL + 2];
    const z = panel[position * PANEL + 3];
    let kept = 0;
    for (let at = 0; at < count; at++) {
      const candidate = candidates[at];
      const cell = candidate * PANEL;
      const dw = panel[cell] - w;
      const dx = panel[cell + 1] - x;
      const dy = panel[cell + 2] - y;
      const dz = panel[cell + 3] - z;
      const square = squares[at] + (dw * dw + dx * dx + (dy * dy + dz * dz));
      // Always writing, and counting by arithmetic, leaves no branch to mispredict.
      candidates[kept] = candidate;
      squares[kept] = square;
      kept += +(square <= limit * (own + reciprocals[candidate]));
    }
    return kept;
  }

  nearest(cluster: number, known?: Merge): Merge {
    const { candidates, squares, reciprocals, clusterAt, panels } = this;
    const position = this.positionOf[cluster];
    let least = known ? known.height : Number.POSITIVE_INFINITY;
    let neighbour = known ? known.low + known.high - cluster : this.size;
    for (let start = 0; start < this.count; start += BATCH) {
      let count = Math.min(BATCH, this.count - start);
      for (let at = 0; at < count; at++) {
        candidates[at] = start + at;
        squares[at] = 0;
      }
      for (let at = 0; at < panels.length && count > 0; at++)
        count = this.sift(panels[at], position, count, least);
      for (let at = 0; at < count; at++) {
        const other = clusterAt[candidates[at]];
        const height = (2 * squares[at]) / (reciprocals[position] + reciprocals[candidates[at]]);
        if (other !== cluster && (height < least || (height === least && other < neighbour))) {
          least = height;
          neighbour = other;
        }
      }
    }
    return mergeOf(cluster, neighbour, least);
  }

  merge({ low, high }: Merge): void {
    const { sizes, reciprocals, clusterAt, positionOf } = this;
    const [kept, freed, last] = [positionOf[low], positionOf[high], --this.count];
    sizes[kept] += sizes[freed];
    reciprocals[kept] = 1 / sizes[kept];
    const share = sizes[freed] / sizes[kept];
    for (const panel of this.panels) {
      for (let at = 0; at < PANEL; at++) {
        // As a step from one centroid towards the other, the mean of identical rows stays exact.
        panel[kept * PANEL + at] += share * (panel[freed * PANEL + at] - panel[kept * PANEL + at]);
        panel[freed * PANEL + at] = panel[last * PANEL + at];
      }
    }
    sizes[freed] = sizes[last];
    reciprocals[freed] = reciprocals[last];
    clusterAt[freed] = clusterAt[last];
    positionOf[clusterAt[freed]] = freed;
  }
}
