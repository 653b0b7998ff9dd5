import { dot, squaredDistance } from '@clustercert/core/internal';
import { combine, scaled, sum } from '@clustercert/ordination/internal';

/** Added to each variance, as a share of the mean variance within clusters. */
const RIDGE = 0.01;
/** The ridge when no cluster has any spread. The first axis has a variance of 1. */
const LEAST_VARIANCE = 1e-12;

/** The share of an observed squared departure that sampling error would explain. */
function explained(error: number, departure: number): number {
  return error >= departure ? 1 : error / departure;
}

/**
 * Each cluster's scale matrix, from its sums of squares and products. Each is shrunk to the pooled matrix, as if
 * by `dimensions` + 2 more rows. With `simplify` it is shrunk further, and the pooled matrix to a sphere, as far
 * as sampling error would explain the difference. That is Ledoit and Wolf's idea, with the error of normal data.
 */
export function shrinkScatters(
  scatters: Float64Array[],
  sizes: number[],
  dimensions: number,
  simplify: boolean,
): Float64Array[] {
  const total = sum(sizes);
  const pooled = combine(
    scatters,
    sizes.map(() => 1 / total),
  );
  const identity = pooled.map((_, cell) => (cell % (dimensions + 1) === 0 ? 1 : 0));
  const trace = dot(pooled, identity);
  const variance = trace / dimensions;
  // The expected squared error of a covariance matrix estimated from n normal rows is this over n.
  const error = dot(pooled, pooled) + trace ** 2;
  const toSphere = simplify
    ? explained(error / total, squaredDistance(pooled, scaled(identity, variance)))
    : 0;
  const target = combine([pooled, identity], [1 - toSphere, toSphere * variance]);
  return scatters.map((scatter, cluster) => {
    const size = sizes[cluster];
    const own = scaled(scatter, 1 / size);
    const toTarget = Math.max(
      (dimensions + 2) / (size + dimensions + 2),
      simplify ? explained(error / size - error / total, squaredDistance(own, pooled)) : 0,
    );
    return combine([own, target, identity], [1 - toTarget, toTarget, RIDGE * variance + LEAST_VARIANCE]);
  });
}
