import { namedAs } from '../names.js';
import { columnsThat, namesOf, percent, roughly } from '../phrases.js';
import { type Check, formulaOf } from '../subject.js';
import { isNumeric, type NumericFeature, sampleCells, summarize, varies, widest } from '../summary.js';

const IN_RAW_UNITS = new Set(['euclidean', 'squaredEuclidean', 'manhattan', 'chebyshev', 'minkowski', 'avg']);
const NEARLY_ALL = 0.9;
const MOST_COLUMNS = 5;

/** The first axis of an ordination is the widest by design. */
const namesAxis = namedAs('(?:x_)?(?:pc|pca|pcoa|mds|nmds|umap|t_sne|dim|axis|comp|component|ld)_\\d+');

/** The standard deviation left once the values are split at every wide gap. */
function spreadWithinRuns(feature: NumericFeature): number {
  const sorted = Float64Array.from(sampleCells(feature)).sort();
  let [squares, start] = [0, 0];
  for (let end = 1; end <= sorted.length; end++) {
    if (end < sorted.length && sorted[end] - sorted[end - 1] < feature.spread / 2) continue;
    squares += summarize(sorted.subarray(start, end)).spread ** 2 * (end - start - 1);
    start = end;
  }
  return Math.sqrt(squares / sorted.length);
}

/** Whether a column is wide because clusters lie far apart along it, each as narrow as the next column. */
function isSpreadByClusters(feature: NumericFeature, next: NumericFeature): boolean {
  const within = spreadWithinRuns(feature);
  return within > 0 && within < 2 * next.spread;
}

/** Columns whose units are so large that the others hardly count. */
export const dominantColumn: Check = {
  code: 'dominant-column',
  find(subject) {
    const { features, options } = subject;
    if (options.scale !== undefined || options.reduce?.accepts === 'categorical') return undefined;
    if (!options.reduce && !IN_RAW_UNITS.has(formulaOf(subject))) return undefined;
    const numeric = features.filter(isNumeric).filter(varies);
    const ranked = widest(numeric, MOST_COLUMNS + 1);
    const variance = ({ spread }: NumericFeature): number => (spread / ranked[0].spread) ** 2;
    const total = numeric.reduce((sum, feature) => sum + variance(feature), 0);
    let share = 0;
    for (let count = 1; count < ranked.length; count++) {
      const [last, next] = [ranked[count - 1], ranked[count]];
      share += variance(last) / total;
      // To be wider than one or two other columns is common, and needs a larger ratio to mean anything.
      const ratio = numeric.length - count < 2 || count > numeric.length / 2 ? 10 : 5;
      if (!(share >= NEARLY_ALL && last.spread >= ratio * next.spread)) continue;
      const found = ranked.slice(0, count);
      if (count > Math.max(2, numeric.length / 2)) return undefined;
      if (found.every((one) => namesAxis(one.name) || isSpreadByClusters(one, next))) return undefined;
      const columns = namesOf(found);
      return {
        columns,
        evidence: `${columnsThat(columns, 'has', 'have')} ${percent(share)} of the variance, with a standard deviation of ${count > 1 ? 'at least ' : ''}${roughly(last.spread)} against at most ${roughly(next.spread)} elsewhere, so the other columns hardly count.`,
        advice: 'Give every column the same spread with',
        repair: { scale: true },
        mended: found,
      };
    }
    return undefined;
  },
};
