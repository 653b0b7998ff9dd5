import { ClustercertError, type Matrix } from '@clustercert/core';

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

/** The free parameters: shares, means and covariances (Celeux and Govaert). */
export function countParameters(model: Model, dimensions: number, k: number): number {
  const { volume, shape, orientation } = constraints(model);
  const copies = (letter: string): number => (letter === 'V' ? k : letter === 'E' ? 1 : 0);
  const angles = (dimensions * (dimensions - 1)) / 2;
  return (
    k - 1 + k * dimensions + copies(volume) + copies(shape) * (dimensions - 1) + copies(orientation) * angles
  );
}

/** The named model, or else all that the data can bear: full covariances need more rows than columns. */
export function modelsToTry(named: Model | undefined, { rows, columns }: Matrix): readonly Model[] {
  // In one dimension every model comes down to its volume.
  if (columns === 1) return named ? [constraints(named).volume as Model] : UNIVARIATE;
  if (!named) return MULTIVARIATE.filter((model) => rows > columns || constraints(model).orientation === 'I');
  if (named.length > 1) return [named];
  throw new ClustercertError(
    'invalid-option',
    `Model ${named} of gaussian is for one column, but the data has ${columns}. Use gaussian:model=${named.repeat(3)}, or name no model.`,
  );
}
