import { assess, createRandom } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { records } from '@clustercert/fixtures';
import { silhouette } from '@clustercert/scorers';
import { consensus } from '../src/index.js';

export const iris = {
  rows: records('iris.csv', ['species']),
  labels: records('iris.csv').map(({ species }) => species),
};

export const METHODS = { dissimilarity: euclidean(), scorer: silhouette(), calibrate: consensus() };

export const run = ({ rows, labels }, options = {}) => assess(rows, { ...METHODS, labels, ...options });

export const probabilities = (result) => result.rows.map((row) => row.probabilities);

export const detailsOf = (result) => result.toJSON().method.calibrator.details;

/** Clusters of the given sizes with unit normal noise. The first `columns` are each `apart` from the others. */
export function blobs(sizes, columns, apart, seed = 1) {
  const { normal } = createRandom(seed);
  const labels = sizes.flatMap((size, cluster) => Array(size).fill(cluster));
  const offset = (cluster, at) =>
    at === cluster % columns ? (apart / Math.SQRT2) * (1 + Math.floor(cluster / columns)) : 0;
  return {
    labels,
    rows: labels.map((cluster) => Array.from({ length: columns }, (_, at) => offset(cluster, at) + normal())),
  };
}

/** Distances with no shortcuts. */
export const plainDistances = (
  rows,
  between = (left, right) => Math.hypot(...left.map((value, at) => value - right[at])),
) => ({
  size: rows.length,
  between: (i, j) => between(rows[i], rows[j]),
});
