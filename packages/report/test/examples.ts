import { fanny, gaussian, lca } from '@clustercert/baselines';
import { assess, compare, createRandom } from '@clustercert/core';
import { chord, euclidean } from '@clustercert/distances';
import { records } from '@clustercert/fixtures';
import { hierarchical } from '@clustercert/partitioners';
import { dissimilarity, silhouette } from '@clustercert/scorers';

export const iris = records('iris.csv', ['species']);
export const species = records('iris.csv').map((row) => row.species);

/** The paper's analysis, less its choice of exponent. */
export const paper = {
  dissimilarity: chord(),
  partitioner: hierarchical({ linkage: 'ward.D' }),
  k: 3,
  scorer: silhouette(),
  truth: species,
  threads: 1,
};

export const assessIris = (options = { targetRate: 0.1 }) => assess(iris, { ...paper, ...options });

export const compareIris = () =>
  compare(iris, {
    ...paper,
    targetRate: 0.1,
    scorers: [silhouette(), dissimilarity()],
    baselines: [fanny(), gaussian({ model: 'EEE' }), lca()],
    omitUnsuited: true,
  });

export const assessGiven = (rows, labels, options = {}) =>
  assess(rows, { dissimilarity: euclidean(), scorer: silhouette(), labels, threads: 1, ...options });

/** Overlapping normal clusters in the plane. */
export function blobs(size, k) {
  const random = createRandom(7);
  const centres = Array.from({ length: k }, () => [random.normal() * k, random.normal() * k]);
  const labels = Array.from({ length: size }, (_, row) => (row < k ? row : random.integer(k)));
  return { labels, rows: labels.map((label) => centres[label].map((centre) => centre + random.normal())) };
}
