import type { Matrix } from '../data/matrix.js';
import { leastMean } from './means.js';

/** Rousseeuw's silhouette width of each row in its assigned cluster; NaN for noise. */
export function silhouetteWidths(means: Matrix, labels: Int32Array): Float64Array {
  const widths = new Float64Array(means.rows).fill(Number.NaN);
  for (let row = 0; row < means.rows; row++) {
    if (labels[row] < 0) continue;
    const a = means.values[row * means.columns + labels[row]];
    const b = leastMean(means, row, labels[row]);
    widths[row] = a === b ? 0 : (b - a) / Math.max(a, b);
  }
  return widths;
}
