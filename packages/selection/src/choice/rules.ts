/** What the suggestion reads of one k. Either may be infinite, if each cluster's rows are identical. */
export interface Fit {
  readonly k: number;
  readonly calinskiHarabasz: number;
  readonly separation: number;
}

/** Halves of one normal cluster are 2.7 standard deviations apart, and halves of a uniform one 3.5. */
const SEPARATED = 4;
/** Clusters this far apart hardly share a row. */
const WELL_SEPARATED = 5.5;

/** The first of the candidates with the greatest score. */
export function greatest<T>(candidates: readonly T[], score: (candidate: T) => number): T {
  return candidates.reduce((best, candidate) => (score(candidate) > score(best) ? candidate : best));
}

/**
 * The largest k whose clusters are all separated. The Calinski–Harabasz index decides if there is none, or if it
 * peaks at a larger k and the separation is in doubt. The end of the range is no peak.
 */
export function bestFit(fits: readonly Fit[]): { k: number; reason: 'separation' | 'calinskiHarabasz' } {
  const highest = greatest(fits, ({ calinskiHarabasz }) => calinskiHarabasz);
  const separated = fits.findLast(({ separation }) => separation > SEPARATED);
  const peaksLater = separated && highest.k > separated.k && highest !== fits.at(-1);
  return !separated || (peaksLater && separated.separation <= WELL_SEPARATED)
    ? { k: highest.k, reason: 'calinskiHarabasz' }
    : { k: separated.k, reason: 'separation' };
}

/** Tibshirani, Walther and Hastie's rule: the first k whose gap is within one error of the next one's, or above it. */
export function firstWithinError(
  gaps: readonly { k: number; gap: number; gapError: number }[],
): number | undefined {
  return gaps.find(({ gap }, at) => at === gaps.length - 1 || gap >= gaps[at + 1].gap - gaps[at + 1].gapError)
    ?.k;
}
