import { dot } from '@clustercert/core/internal';
import { combine, factorise, invert, logDeterminant, scaled, sum } from '@clustercert/ordination/internal';
import { constraints, type Model } from './models.js';

/** How scatters are held: as diagonals or as whole matrices. The M-steps are the same for both. */
export interface Form {
  readonly dimensions: number;
  /** The determinant's root: the geometric mean of the eigenvalues. */
  volume(scatter: Float64Array): number;
  /** Undefined for a singular matrix. */
  inverse(scatter: Float64Array): Float64Array | undefined;
}

export function diagonalForm(dimensions: number): Form {
  return {
    dimensions,
    volume: (scatter) => Math.exp(sum(scatter.map(Math.log)) / dimensions),
    inverse: (scatter) => (scatter.includes(0) ? undefined : scatter.map((value) => 1 / value)),
  };
}

export function fullForm(dimensions: number): Form {
  return {
    dimensions,
    volume: (scatter) => Math.exp(logDeterminant(scatter, dimensions) / dimensions),
    inverse(scatter) {
      const factor = scatter.slice();
      return Number.isFinite(factorise(factor, dimensions)) ? invert(factor, dimensions) : undefined;
    },
  };
}

const MOST_ALTERNATIONS = 200;
const VOLUME_TOLERANCE = 1e-6;

/** One shape at varying volumes has no closed form, so each is fitted in turn given the other. */
function proportional(scatters: Float64Array[], sizes: number[], form: Form): Float64Array[] {
  const total = sum(sizes);
  let volumes = sizes.map(() => 1);
  for (let step = 1; ; step++) {
    const shape = combine(
      scatters,
      volumes.map((volume) => 1 / (volume * total)),
    );
    const inverse = form.inverse(shape);
    if (!inverse) return sizes.map(() => shape);
    const previous = volumes;
    volumes = scatters.map((scatter, at) => dot(scatter, inverse) / (form.dimensions * sizes[at]));
    const moving = volumes.some((volume, at) => Math.abs(volume / previous[at] - 1) > VOLUME_TOLERANCE);
    if (!moving || step === MOST_ALTERNATIONS) return volumes.map((volume) => scaled(shape, volume));
  }
}

/**
 * The likeliest covariances for these scatters, under the model's constraints on volume and shape (Celeux and
 * Govaert). A collapse shows in the result as zeros or NaN, which the caller looks for.
 */
export function fitVolumeAndShape(
  model: Model,
  scatters: Float64Array[],
  sizes: number[],
  form: Form,
): Float64Array[] {
  const { volume, shape } = constraints(model);
  const total = sum(sizes);
  if (shape === 'E' && volume === 'V') return proportional(scatters, sizes, form);
  if (shape === 'V' && volume === 'E') {
    const volumes = scatters.map(form.volume);
    return scatters.map((scatter, at) => scaled(scatter, sum(volumes) / total / volumes[at]));
  }
  const pooled =
    volume === 'E'
      ? combine(
          scatters,
          sizes.map(() => 1 / total),
        )
      : undefined;
  return scatters.map((scatter, at) => {
    const covariance = pooled ?? scaled(scatter, 1 / sizes[at]);
    return shape === 'I'
      ? new Float64Array(form.dimensions).fill(sum(covariance) / form.dimensions)
      : covariance;
  });
}
