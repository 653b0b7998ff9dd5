// A library would be loaded whenever the command starts. Importing @stdlib/math-base-special-gammaln 0.3 takes
// 70 ms of CPU and adds 165 packages and 50 kB to a bundle; simple-statistics 8 takes 20 ms. This is 0.2 kB.

/** ln Γ(x) for x > 0, by Stirling's series once the recurrence has carried x past 15. */
export function logGamma(x: number): number {
  let shifted = x;
  let product = 1;
  while (shifted < 15) product *= shifted++;
  const inverse = 1 / (shifted * shifted);
  const series = (1 / 12 - inverse * (1 / 360 - inverse * (1 / 1260 - inverse / 1680))) / shifted;
  return (shifted - 0.5) * Math.log(shifted) - shifted + Math.log((2 * Math.PI) ** 0.5 / product) + series;
}
