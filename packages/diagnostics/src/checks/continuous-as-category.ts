import { columnsThat, namesOf, them } from '../phrases.js';
import { excluding } from '../repairs.js';
import { type Check, distanceOf } from '../subject.js';
import { isNumeric, type NumericFeature, sampleCells } from '../summary.js';

/** Codes and ratings have few values, each of which many rows share. */
function isMeasured(feature: NumericFeature): boolean {
  if (feature.whole && feature.greatest - feature.least < 11) return false;
  const cells = sampleCells(feature, 200);
  const distinct = new Set(cells).size;
  return distinct > (feature.whole ? 20 : 11) || (distinct >= 6 && distinct > cells.length / 2);
}

/** Measurements under a method that takes every value as a category. */
export const continuousAsCategory: Check = {
  code: 'continuous-as-category',
  find(subject) {
    const { features, options } = subject;
    const { name, accepts } = options.reduce ?? distanceOf(features, options);
    // The numbers in sampled allocations are names of clusters, however many there are.
    if (accepts !== 'categorical' || name === 'cooccurrence') return undefined;
    const columns = namesOf(features.filter(isNumeric).filter(isMeasured));
    if (columns.length === 0) return undefined;
    const evidence = `${columnsThat(columns, 'holds', 'hold')} measurements, but ${name} takes each value as a category, so close values differ as much as distant ones.`;
    if (!options.reduce) {
      return {
        columns,
        evidence,
        advice: `Compare ${them(columns)} by size with`,
        repair: { dissimilarity: 'gower' },
      };
    }
    if (features.every(isNumeric)) {
      return { columns, evidence, advice: 'Project numbers with', repair: { reduce: 'pca', scale: true } };
    }
    return {
      columns,
      evidence: `${evidence} Gower's distance, with no reduction, takes both kinds of column.`,
      advice: `To keep ${name}, leave ${them(columns)} out with`,
      repair: excluding(subject, columns),
    };
  },
};
