import { type Context, createMatrix, type Matrix, SUMS_STAGE, type SumsRequest } from '@clustercert/core';

const ROWS_BETWEEN_REPORTS = 1024;

/**
 * Sums of half the squared Euclidean distance, by Huygens's theorem: the squares from x to a cluster add up
 * to its size times |x − mean|², plus its own scatter about that mean. No term is negative.
 */
export async function halfSquaredSums(
  { columns, values }: Matrix,
  { labels, k, rows, weights }: SumsRequest,
  context: Context,
): Promise<Matrix> {
  // A mean is kept as an offset from the cluster's first member, so identical rows give exactly 0 and
  // nearly identical ones keep their digits.
  const anchors = new Int32Array(k);
  const sizes = new Float64Array(k);
  const offsets = new Float64Array(k * columns);
  for (let row = 0; row < labels.length; row++) {
    const cluster = labels[row];
    if (cluster < 0) continue;
    const weight = weights ? weights[row] : 1;
    if (sizes[cluster] === 0) anchors[cluster] = row;
    sizes[cluster] += weight;
    for (let at = 0; at < columns; at++) {
      offsets[cluster * columns + at] +=
        weight * (values[row * columns + at] - values[anchors[cluster] * columns + at]);
    }
  }
  for (let cell = 0; cell < offsets.length; cell++) offsets[cell] /= sizes[Math.floor(cell / columns)] || 1;

  const squareFromMean = (row: number, cluster: number): number => {
    const anchor = anchors[cluster] * columns;
    let sum = 0;
    for (let at = 0; at < columns; at++) {
      const difference = values[row * columns + at] - values[anchor + at] - offsets[cluster * columns + at];
      sum += difference * difference;
    }
    return sum;
  };
  const scatters = new Float64Array(k);
  for (let row = 0; row < labels.length; row++) {
    if (labels[row] >= 0)
      scatters[labels[row]] += (weights ? weights[row] : 1) * squareFromMean(row, labels[row]);
  }

  const sums = createMatrix(rows.length, k);
  for (let at = 0; at < rows.length; at++) {
    if (at % ROWS_BETWEEN_REPORTS === 0) await context.progress(SUMS_STAGE, at, rows.length);
    for (let cluster = 0; cluster < k; cluster++) {
      sums.values[at * k + cluster] =
        (sizes[cluster] * squareFromMean(rows[at], cluster) + scatters[cluster]) / 2;
    }
  }
  return sums;
}
