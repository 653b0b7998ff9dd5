import { columnsThat, namesOf, them } from '../phrases.js';
import { excluding } from '../repairs.js';
import { type Check, formulaOf, isChosen } from '../subject.js';
import { type Feature, isNumeric, varies } from '../summary.js';

/**
 * Distances that divide by a row's total, length or spread. Under the others a constant adds 0 to every distance,
 * or shrinks them all alike, which changes no score.
 */
const RELATIVE = new Set(
  `jaccard bray-curtis cosine chord correlation jensen-shannon czekanowski dice kulczynski motyka ruzicka soergel
  sorensen tanimoto`.split(/\s+/),
);

const stem = ({ name }: Feature): string => name.replace(/\d+/g, '');

/** A column with one value, under a distance that it changes. */
export const constantColumn: Check = {
  code: 'constant-column',
  find(subject) {
    const { features, options } = subject;
    const formula = formulaOf(subject);
    // Scaling and projection both turn a constant into 0.
    if (options.scale || options.reduce || !RELATIVE.has(formula)) return undefined;
    const constant = features.filter(
      (one) =>
        isNumeric(one) && one.present > 2 && !varies(one) && one.least !== 0 && !isChosen(subject, one),
    );
    const varying = features.filter(varies);
    if (constant.length === 0 || varying.length === 0) return undefined;
    // In a table of presences, one of a numbered series of species may well be found everywhere.
    const presences = new Set(varying.every(({ greatest }) => greatest === 1) ? varying.map(stem) : []);
    const found = constant.filter((one) => one.least !== 1 || !presences.has(stem(one)));
    if (found.length === 0) return undefined;
    const columns = namesOf(found);
    const value = found.length === 1 ? `the value ${found[0].least}` : 'one value';
    return {
      columns,
      evidence: `${columnsThat(columns, 'has', 'each have')} ${value} in every row, which makes all rows more alike under the ${formula} distance.`,
      advice: `Leave ${them(columns)} out with`,
      repair: excluding(subject, columns),
    };
  },
};
