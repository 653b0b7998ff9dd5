import type { SumsRequest } from '@clustercert/core';

/** Adds to each row's sums the members of each cluster whose code differs, read from one contingency table. */
export function addMismatches(
  codes: Int32Array,
  weight: number,
  { labels, k, rows, weights }: SumsRequest,
  sums: Float64Array,
): void {
  let levels = 0;
  for (let row = 0; row < codes.length; row++) if (codes[row] >= levels) levels = codes[row] + 1;
  // The last line of the table holds the clusters' sizes.
  const counts = new Float64Array((levels + 1) * k);
  const sizes = levels * k;
  for (let row = 0; row < codes.length; row++) {
    if (labels[row] >= 0) counts[codes[row] * k + labels[row]] += weights ? weights[row] : 1;
  }
  for (let cell = 0; cell < sizes; cell++) counts[sizes + (cell % k)] += counts[cell];
  for (let at = 0, cell = 0; at < rows.length; at++) {
    const matches = codes[rows[at]] * k;
    for (let cluster = 0; cluster < k; cluster++) {
      sums[cell++] += weight * (counts[sizes + cluster] - counts[matches + cluster]);
    }
  }
}
