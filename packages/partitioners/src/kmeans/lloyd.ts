import { clusterSizes, squaredDistance } from '@clustercert/core/internal';
import type { CentreKernel, Sweep } from '@clustercert/kernels/internal';
import type { Cloud, Fit, Stopping } from './problem.js';

/** The row farthest from its own centre, among those that are not alone in their clusters. */
function farthestRow({ points }: Cloud, { labels, centres, sizes }: Sweep): number {
  const { rows, columns, values } = points;
  const members = clusterSizes(labels, sizes.length);
  let farthest = 0;
  for (let row = 0, greatest = -1; row < rows; row++) {
    if (members[labels[row]] < 2) continue;
    const square = squaredDistance(values, centres, columns, row * columns, labels[row] * columns);
    if (square > greatest) [farthest, greatest] = [row, square];
  }
  return farthest;
}

/** Each cluster that has lost its rows takes the farthest row, and both centres move to their new means. */
function fillEmptyClusters(cloud: Cloud, pass: Sweep): void {
  const { columns, values } = cloud.points;
  const { labels, centres, sizes, bounds } = pass;
  for (let empty = 0; empty < sizes.length; empty++) {
    if (sizes[empty] > 0) continue;
    const row = farthestRow(cloud, pass);
    const donor = labels[row];
    const weight = cloud.weights?.[row] ?? 1;
    // Weights of very different sizes could cancel to nothing.
    sizes[donor] = Math.max(sizes[donor] - weight, sizes[donor] * Number.EPSILON);
    for (let column = 0; column < columns; column++) {
      const cell = values[row * columns + column];
      centres[donor * columns + column] +=
        (weight * (centres[donor * columns + column] - cell)) / sizes[donor];
      centres[empty * columns + column] = cell;
    }
    [sizes[empty], labels[row], bounds[row]] = [weight, empty, 0];
  }
}

/** Sets each cluster's drift from where the centres were before, erring on the large side of any rounding. */
function measureDrifts({ centres, drifts }: Sweep, before: Float64Array, columns: number): void {
  let [greatest, second, fastest] = [0, 0, 0];
  for (let cluster = 0; cluster < drifts.length; cluster++) {
    const square = squaredDistance(centres, before, columns, cluster * columns, cluster * columns);
    const step = Math.sqrt(square) * (1 + 1e-9) + 1e-150;
    second = Math.max(second, Math.min(step, greatest));
    if (step > greatest) [greatest, fastest] = [step, cluster];
  }
  drifts.fill(greatest)[fastest] = second;
}

/**
 * Lloyd's iterations from the given centres, which are overwritten. Hamerly's bound skips only distances that
 * cannot change a label, so every step is that of the plain algorithm. The rule for stopping does not depend on
 * the units.
 */
export async function lloyd(
  problem: Cloud & Stopping,
  kernel: CentreKernel,
  centres: Float64Array,
  pause: () => Promise<void>,
): Promise<Fit> {
  const { rows, columns } = problem.points;
  const k = centres.length / columns;
  const pass = {
    centres,
    drifts: new Float64Array(k),
    labels: new Int32Array(rows),
    nearest: new Int32Array(rows),
    bounds: new Float64Array(rows),
    totals: new Float64Array(k * columns),
    sizes: new Float64Array(k),
  };
  const before = new Float64Array(k * columns);
  kernel.sweep(pass);
  for (let iterations = 1, previous = Number.POSITIVE_INFINITY; ; iterations++) {
    [pass.labels, pass.nearest] = [pass.nearest, pass.labels];
    before.set(centres);
    for (let cluster = 0, cell = 0; cluster < k; cluster++) {
      for (let column = 0; column < columns; column++, cell++)
        centres[cell] = pass.totals[cell] / pass.sizes[cluster];
    }
    fillEmptyClusters(problem, pass);
    measureDrifts(pass, before, columns);
    // One pass over the rows gives both this iteration's cost and the next one's labels.
    const cost = kernel.sweep(pass);
    const converged = previous - cost <= problem.tolerance * cost;
    if (converged || iterations === problem.maxIterations)
      return { labels: pass.labels, cost, iterations, converged };
    previous = cost;
    await pause();
  }
}
