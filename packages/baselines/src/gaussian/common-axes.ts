import { dot } from '@clustercert/core/internal';
import { combine, decompose, rotateRows, sum } from '@clustercert/ordination/internal';
import type { Model } from './models.js';
import type { Moments } from './moments.js';
import { diagonalForm, fitVolumeAndShape } from './volume-and-shape.js';

const MOST_SWEEPS = 100;
/** A sweep that gains less log-likelihood than this for each row is the last. */
const LEAST_GAIN = 1e-7;

/** D W Dᵀ: a scatter as seen along the axes that are the rows of D. */
function alongAxes(scatter: Float64Array, axes: Float64Array, size: number): Float64Array {
  const timesTransposed = (right: Float64Array): Float64Array => {
    const product = new Float64Array(size * size);
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) product[i * size + j] = dot(axes, right, size, i * size, j * size);
    }
    return product;
  };
  return timesTransposed(timesTransposed(scatter));
}

/** Turns rows and columns i and j of a symmetric matrix. */
function rotateBoth(
  matrix: Float64Array,
  size: number,
  i: number,
  j: number,
  cos: number,
  sin: number,
): void {
  rotateRows(matrix, size, i, j, cos, sin);
  for (let row = 0; row < matrix.length; row += size) {
    const held = matrix[row + i];
    matrix[row + i] = cos * held + sin * matrix[row + j];
    matrix[row + j] = cos * matrix[row + j] - sin * held;
  }
}

/**
 * Turns each pair of axes by the angle θ that minimises Σ tr(Σ⁻¹W) at these variances, and returns the gain
 * in log-likelihood. Within one plane that sum is a constant plus even·cos 2θ + odd·sin 2θ.
 */
function sweep(axes: Float64Array, scatters: Float64Array[], variances: Float64Array[]): number {
  const size = variances[0].length;
  let gain = 0;
  for (let i = 1; i < size; i++) {
    for (let j = 0; j < i; j++) {
      let even = 0;
      let odd = 0;
      for (let at = 0; at < scatters.length; at++) {
        const contrast = 1 / variances[at][i] - 1 / variances[at][j];
        even += (contrast * (scatters[at][i * size + i] - scatters[at][j * size + j])) / 2;
        odd += contrast * scatters[at][i * size + j];
      }
      const drop = even + Math.sqrt(even * even + odd * odd);
      if (!(drop > 0)) continue;
      gain += drop / 2;
      const angle = Math.atan2(-odd, -even) / 2;
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      rotateRows(axes, size, i, j, cos, sin);
      for (const scatter of scatters) rotateBoth(scatter, size, i, j, cos, sin);
    }
  }
  return gain;
}

/**
 * The M-step of EVE and VVE: shared axes, as rows, and each component's variances along them. It minimises
 * the objective of Browne and McNicholas, but by plane rotations, as Flury and Gautschi do, and not by
 * majorisation: each rotation is exact, however unequal the variances are.
 */
export async function fitCommonAxes(
  model: Model,
  { dimensions, sizes, scatters }: Moments,
  previous: Float64Array | undefined,
  pause: () => Promise<void>,
): Promise<{ axes: Float64Array; variances: Float64Array[] }> {
  const pooled = combine(
    scatters,
    sizes.map(() => 1),
  );
  const axes = previous?.slice() ?? (await decompose(pooled, dimensions)).axes;
  const turned = scatters.map((scatter) => alongAxes(scatter, axes, dimensions));
  const fitVariances = (): Float64Array[] => {
    const diagonals = turned.map((scatter) => {
      const diagonal = new Float64Array(dimensions);
      for (let at = 0; at < dimensions; at++) diagonal[at] = scatter[at * dimensions + at];
      return diagonal;
    });
    return fitVolumeAndShape(model, diagonals, sizes, diagonalForm(dimensions));
  };
  for (let step = 0; step < MOST_SWEEPS; step++) {
    if (sweep(axes, turned, fitVariances()) < LEAST_GAIN * sum(sizes)) break;
    await pause();
  }
  return { axes, variances: fitVariances() };
}
