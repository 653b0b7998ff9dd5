/** When to stop iterating. */
export interface Stopping {
  readonly maxIterations: number;
  readonly tolerance: number;
}

/** Where one start ended. */
export interface Fit {
  readonly labels: Int32Array;
  /** The sum of squared distances from each row to the mean of its cluster. */
  readonly cost: number;
  readonly iterations: number;
  readonly converged: boolean;
}

let library: Promise<typeof import('ml-kmeans')> | undefined;

function squaredDistance(one: number[], other: number[]): number {
  let sum = 0;
  for (let at = 0; at < one.length; at++) sum += (one[at] - other[at]) * (one[at] - other[at]);
  return sum;
}

/**
 * ml-kmeans leaves a cluster empty once it has lost its rows. Each such cluster takes the row farthest from
 * its own centre, and both centres move to their new means.
 */
function fillEmptyClusters(rows: number[][], labels: number[], centres: number[][]): void {
  const sizes = centres.map(() => 0);
  for (const label of labels) sizes[label]++;
  for (let empty = sizes.indexOf(0); empty >= 0; empty = sizes.indexOf(0)) {
    const squares = rows.map((row, at) =>
      sizes[labels[at]] > 1 ? squaredDistance(row, centres[labels[at]]) : -1,
    );
    const farthest = squares.reduce((best, square, at) => (square > squares[best] ? at : best), 0);
    const [row, donor] = [rows[farthest], labels[farthest]];
    sizes[donor]--;
    centres[donor] = centres[donor].map((mean, column) => mean + (mean - row[column]) / sizes[donor]);
    [sizes[empty], centres[empty], labels[farthest]] = [1, row, empty];
  }
}

function costOf(rows: number[][], labels: number[], centres: number[][]): number {
  let cost = 0;
  for (let at = 0; at < rows.length; at++) cost += squaredDistance(rows[at], centres[labels[at]]);
  return cost;
}

/**
 * Lloyd's iterations from the given centres. ml-kmeans is asked for one at a time, which leaves room to pause,
 * to fill empty clusters, and to stop by a rule that does not depend on the units.
 */
export async function lloyd(
  rows: number[][],
  start: number[][],
  { maxIterations, tolerance }: Stopping,
  pause: () => Promise<void>,
): Promise<Fit> {
  library ??= import('ml-kmeans');
  const { kmeans } = await library;
  let initialization = start;
  let previous = Number.POSITIVE_INFINITY;
  for (let iterations = 1; ; iterations++) {
    const { clusters, centroids } = kmeans(rows, start.length, { initialization, maxIterations: 1 });
    fillEmptyClusters(rows, clusters, centroids);
    const cost = costOf(rows, clusters, centroids);
    const converged = previous - cost <= tolerance * cost;
    if (converged || iterations === maxIterations) {
      return { labels: new Int32Array(clusters), cost, iterations, converged };
    }
    [initialization, previous] = [centroids, cost];
    await pause();
  }
}
