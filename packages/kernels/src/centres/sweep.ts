/** What one pass of Lloyd's algorithm reads and writes. Centres and totals have a row for each cluster. */
export interface Sweep {
  readonly centres: Float64Array;
  /** For each cluster, at least the farthest that any other cluster's centre has moved since the last pass. */
  readonly drifts: Float64Array;
  /** Each row's cluster before the pass. */
  readonly labels: Int32Array;
  /** Is given each row's nearest centre; the earliest, on a tie. */
  readonly nearest: Int32Array;
  /**
   * Hamerly's lower bound on each row's distance to every centre but its own, which the pass keeps up. A row
   * nearer than that to its own centre is measured to no other. A bound of 0 is always true.
   */
  readonly bounds: Float64Array;
  /** Are given the weighted sum of the rows nearest to each centre, and their total weight. */
  readonly totals: Float64Array;
  readonly sizes: Float64Array;
}

/** The loops of k-means. Every kernel adds in the order of the columns and of the rows, so all give the same bits. */
export interface CentreKernel {
  /** Fills `out` with a line for each of `rows`: its squared distance to every row. */
  squaresFrom(rows: Int32Array, out: Float64Array): void;
  /** Makes one pass, and returns the weighted sum of squares from the rows to the centres that `labels` name. */
  sweep(pass: Sweep): number;
}
