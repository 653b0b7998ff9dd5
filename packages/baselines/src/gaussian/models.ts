/**
 * Each covariance is λ D A Dᵀ. The letters say whether the volume λ, the shape A and the orientation D are
 * Equal across components, Vary, or are the Identity. Simpler models come first, and so win ties.
 */
export const MULTIVARIATE = [
  'EII',
  'VII',
  'EEI',
  'VEI',
  'EVI',
  'VVI',
  'EEE',
  'VEE',
  'EVE',
  'VVE',
  'EEV',
  'VEV',
  'EVV',
  'VVV',
] as const;

/** In one dimension only the volume is left. */
export const UNIVARIATE = ['E', 'V'] as const;

export type Model = (typeof MULTIVARIATE)[number] | (typeof UNIVARIATE)[number];

export function constraints(model: Model): { volume: string; shape: string; orientation: string } {
  return { volume: model[0], shape: model[1] ?? 'I', orientation: model[2] ?? 'I' };
}

/** The free parameters: shares, means and covariances (Celeux and Govaert, table 1). */
export function countParameters(model: Model, dimensions: number, k: number): number {
  const { volume, shape, orientation } = constraints(model);
  const copies = (letter: string): number => (letter === 'V' ? k : letter === 'E' ? 1 : 0);
  const angles = (dimensions * (dimensions - 1)) / 2;
  return (
    k - 1 + k * dimensions + copies(volume) + copies(shape) * (dimensions - 1) + copies(orientation) * angles
  );
}
