/**
 * Lance and Williams's update: the distance from the union of clusters i and j to a third cluster k, given
 * the distances among the three and their sizes.
 */
export type Update = (
  ik: number,
  jk: number,
  ij: number,
  sizeI: number,
  sizeJ: number,
  sizeK: number,
) => number;

const ward: Update = (ik, jk, ij, sizeI, sizeJ, sizeK) =>
  ((sizeI + sizeK) * ik + (sizeJ + sizeK) * jk - sizeK * ij) / (sizeI + sizeJ + sizeK);

/** Ward's distance between two clusters of identical rows, as a multiple of that between one row of each. */
export function wardFactor(sizeI: number, sizeJ: number): number {
  return (2 * sizeI * sizeJ) / (sizeI + sizeJ);
}

/** On tied data the rounding decides merges, so the order of operations matters: these forms agree with R. */
export const UPDATES = {
  'ward.D': ward,
  // Applied to the squared distances.
  'ward.D2': ward,
  single: (ik, jk) => Math.min(ik, jk),
  complete: (ik, jk) => Math.max(ik, jk),
  average: (ik, jk, _, sizeI, sizeJ) => (sizeI * ik + sizeJ * jk) / (sizeI + sizeJ),
  mcquitty: (ik, jk) => (ik + jk) / 2,
  median: (ik, jk, ij) => (ik + jk) / 2 - ij / 4,
  centroid: (ik, jk, ij, sizeI, sizeJ) =>
    (sizeI * ik + sizeJ * jk - (sizeI * sizeJ * ij) / (sizeI + sizeJ)) / (sizeI + sizeJ),
} as const satisfies Record<string, Update>;

export type Linkage = keyof typeof UPDATES;

export const LINKAGES = Object.keys(UPDATES) as Linkage[];

/** Whether a union is never nearer to a third cluster than both its parts were, so that heights only rise. */
export function isReducible(linkage: Linkage): boolean {
  return linkage !== 'centroid' && linkage !== 'median';
}
