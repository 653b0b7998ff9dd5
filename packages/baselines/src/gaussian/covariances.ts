import { addOuterProduct, decompose, logDeterminant } from '@clustercert/ordination/internal';
import { fitCommonAxes } from './common-axes.js';
import { constraints, type Model } from './models.js';
import type { Moments } from './moments.js';
import { diagonalForm, fitVolumeAndShape, fullForm } from './volume-and-shape.js';

export interface Covariances {
  /** By component: the variances of a diagonal model, or a matrix of which the lower triangle counts. */
  readonly matrices: Float64Array[];
  /** The shared axes of EVE and VVE, from which the next M-step sets out. */
  readonly axes?: Float64Array;
}

function fromAxes(axes: Float64Array, variances: Float64Array): Float64Array {
  const size = variances.length;
  const matrix = new Float64Array(size * size);
  for (let at = 0; at < size; at++)
    addOuterProduct(matrix, variances[at], axes.subarray(at * size, (at + 1) * size));
  return matrix;
}

/** The M-step for the covariances. Undefined where the likelihood is seen at once to have no maximum. */
export async function fitCovariances(
  model: Model,
  moments: Moments,
  previous: Covariances | undefined,
  pause: () => Promise<void>,
): Promise<Covariances | undefined> {
  const { dimensions, sizes, scatters } = moments;
  const { shape, orientation } = constraints(model);
  if (orientation === 'I')
    return { matrices: fitVolumeAndShape(model, scatters, sizes, diagonalForm(dimensions)) };
  if (shape === orientation)
    return { matrices: fitVolumeAndShape(model, scatters, sizes, fullForm(dimensions)) };

  const isSingular = (scatter: Float64Array): boolean =>
    !Number.isFinite(logDeterminant(scatter, dimensions));
  if (orientation === 'E') {
    // One flat component is enough: a shared axis can turn to where that component has no variance.
    if (scatters.some(isSingular)) return undefined;
    const { axes, variances } = await fitCommonAxes(model, moments, previous?.axes, pause);
    return { matrices: variances.map((along) => fromAxes(axes, along)), axes };
  }
  // A shared shape pools the eigenvalues by rank, so the last is 0 only if every component is flat.
  if (scatters.every(isSingular)) return undefined;
  const spectra = await Promise.all(scatters.map((scatter) => decompose(scatter, dimensions)));
  const variances = fitVolumeAndShape(
    model,
    spectra.map(({ values }) => values.map((value) => Math.max(0, value))),
    sizes,
    diagonalForm(dimensions),
  );
  return { matrices: spectra.map(({ axes }, at) => fromAxes(axes, variances[at])) };
}
