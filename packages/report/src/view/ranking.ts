/** The position of the largest share, passing over `except`. Ties go to the first. */
export function topCluster(shares: ArrayLike<number>, except = -1): number {
  let top = except === 0 ? 1 : 0;
  for (let at = top + 1; at < shares.length; at++) if (at !== except && shares[at] > shares[top]) top = at;
  return top;
}
