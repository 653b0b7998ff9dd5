import { type CategoricalColumn, toCategorical } from '@clustercert/core';
import { mentions, namedAs } from '../names.js';
import { columnsThat, namesOf, them } from '../phrases.js';
import { findPosteriors } from '../posteriors.js';
import { excluding } from '../repairs.js';
import { type Check, isChosen, outerFeatures } from '../subject.js';
import { evenSample, type Feature, varies } from '../summary.js';

const namesClustering = namedAs(`
  (?:.*\\s)?(?:clusters?|k_means|leiden|louvain|h?dbscan|hclust|cutree|mclust|gmm)(?:_(?:id|labels?|no|number|k|res|old|new))?[\\s\\d]*
  .*snn_res.*`);
const namesGroups = mentions(`
  clusters? clust class classes classification labels? segments? seg groups? grp pred predicted assign\\w* target
  klasse gruppe classe groupe grupo gruppo clase`);

/** Whether each group has one value of its own, and each value one group. */
function recodes(feature: Feature, groups: CategoricalColumn): boolean {
  const cells = feature.kind === 'numeric' ? feature.values : feature.codes;
  const values: number[] = [];
  let compared = 0;
  for (let row = 0; row < cells.length; row++) {
    const group = groups.codes[row];
    if (group < 0 || (feature.kind === 'numeric' ? Number.isNaN(cells[row]) : cells[row] < 0)) continue;
    values[group] ??= cells[row];
    if (values[group] !== cells[row]) return false;
    compared++;
  }
  const seen = Object.values(values);
  return seen.length > 1 && new Set(seen).size === seen.length && compared >= Math.max(8, 2 * seen.length);
}

/** The share of the rows that have their group's commonest value, if the groups differ in it. */
function agreement(feature: Feature, groups: CategoricalColumn): number {
  const { codes } = toCategorical(feature);
  const rows = evenSample(codes.length, 1000).filter((row) => groups.codes[row] >= 0);
  const tallies = groups.levels.map(() => new Map<number, number>());
  for (const row of rows) {
    const tally = tallies[groups.codes[row]];
    tally.set(codes[row], (tally.get(codes[row]) ?? 0) + 1);
  }
  const modes = tallies.flatMap((tally) => [...tally].sort((a, b) => b[1] - a[1]).slice(0, 1));
  if (new Set(modes.map(([code]) => code)).size < 2) return 0;
  return modes.reduce((sum, [, count]) => sum + count, 0) / rows.length;
}

function findRecodings(
  discrete: readonly Feature[],
  features: readonly Feature[],
  groups: CategoricalColumn,
): Feature[] {
  const exact = new Set(features.filter((feature) => recodes(feature, groups)));
  const named = discrete.filter((one) => namesGroups(one.name) && agreement(one, groups) >= 0.9);
  if (exact.size === 0) return named;
  // Where other items nearly give the groups too, the best of them may do so exactly and honestly.
  const peers = discrete.filter((one) => !exact.has(one) && !named.includes(one)).slice(0, 100);
  const honest = exact.size > 3 || peers.filter((one) => agreement(one, groups) >= 0.8).length >= 2;
  return honest ? named : [...exact, ...named];
}

/** The answer among the features: a recoding of the labels, another clustering, or posterior probabilities. */
export const repeatsLabels: Check = {
  code: 'repeats-labels',
  find(subject) {
    const { size, features, labels, truth } = subject;
    const outer = outerFeatures(subject);
    const discrete = outer.filter(
      (one) => one.whole && varies(one) && one.greatest - one.least < Math.min(100, size / 2),
    );
    const repeating = (groups?: CategoricalColumn): Feature[] =>
      groups ? [...findRecodings(discrete, outer, groups), ...findPosteriors(outer, groups)] : [];
    const [ofLabels, ofTruth] = [repeating(labels), repeating(truth)];
    const all = new Set([...ofLabels, ...ofTruth, ...discrete.filter(({ name }) => namesClustering(name))]);
    const found = features.filter((feature) => all.has(feature) && !isChosen(subject, feature));
    if (found.length === 0 || all.size === features.length) return undefined;
    const columns = namesOf(found);
    const source = ofLabels.length > 0 ? 'the labels' : 'the true groups';
    const form = found.some(({ whole }) => !whole) ? 'as probabilities' : 'under other codes';
    const sign =
      ofLabels.length + ofTruth.length > 0
        ? `${columnsThat(columns, 'repeats', 'repeat')} ${source} ${form}`
        : `${columnsThat(columns, 'is', 'are')} named like the result of an earlier clustering`;
    return {
      columns,
      evidence: `${sign}. With the answer among the features, clusters look more certain than they are.`,
      advice: `Leave ${them(columns)} out with`,
      repair: excluding(subject, columns),
    };
  },
};
