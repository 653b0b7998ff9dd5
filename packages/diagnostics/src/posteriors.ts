import type { CategoricalColumn } from '@clustercert/core';
import { clusterMembers } from '@clustercert/core/internal';
import { mentions } from './names.js';
import { evenSample, type Feature, isNumeric, type NumericFeature } from './summary.js';

const namesProbability = mentions(
  'probs? proba probabilit(?:y|ies) cprob post posteriors? membership responsibility',
);
const NEARLY_ALL = 0.9;

/** The columns that could be probabilities out of `total`, each under the one group in which it is high. */
function byGroup(features: readonly Feature[], members: Int32Array[], total: number): NumericFeature[][] {
  const found = members.map((): NumericFeature[] => []);
  for (const feature of features) {
    if (!isNumeric(feature) || feature.least < 0 || feature.greatest > total || feature.greatest < total / 2)
      continue;
    let [high, highs] = [-1, 0];
    for (let group = 0; group < members.length && highs < 2; group++) {
      let sum = 0;
      for (const row of members[group]) sum += feature.values[row] || 0;
      if (sum > (total / 2) * members[group].length) [high, highs] = [group, highs + 1];
    }
    if (highs === 1) found[high].push(feature);
  }
  return found;
}

/** One column for each group, such that they add up to `total` and the row's own group has the most. */
function completeSet(candidates: NumericFeature[][], members: Int32Array[], total: number): NumericFeature[] {
  const margin = ({ values, mean }: NumericFeature, rows: Int32Array): number =>
    rows.reduce((sum, row) => sum + (values[row] || 0), 0) / rows.length - mean;
  const set = candidates.map((columns, group) => {
    const named = columns.filter(({ name }) => namesProbability(name));
    const margins = (named.length > 0 ? named : columns).map((one) => ({
      one,
      margin: margin(one, members[group]),
    }));
    return margins.sort((a, b) => b.margin - a.margin)[0]?.one;
  });
  const columns = set.filter((column) => column !== undefined);
  // A group of noise has no probability of its own.
  if (columns.length < Math.max(2, set.length - 1)) return [];
  const fits = members.flatMap((rows, group) =>
    Array.from(set[group] ? rows : [], (row) => {
      const cells = columns.map(({ values }) => values[row]);
      const sum = cells.reduce((a, b) => a + b);
      return Math.abs(sum / total - 1) < 0.025 && set[group].values[row] === Math.max(...cells);
    }),
  );
  return fits.filter(Boolean).length >= NEARLY_ALL * fits.length ? columns : [];
}

/** The columns that hold each row's probability of belonging to each group, as fractions or as percentages. */
export function findPosteriors(features: readonly Feature[], groups: CategoricalColumn): Feature[] {
  if (groups.levels.length < 2 || groups.levels.length > 50) return [];
  const members = clusterMembers(groups.codes, groups.levels.length).map((rows) =>
    evenSample(rows.length, 30).map((at) => rows[at]),
  );
  for (const total of [1, 100]) {
    const candidates = byGroup(features, members, total);
    const set = completeSet(candidates, members, total);
    // The last probability is often left out, since the others imply it. Then only a name can tell.
    const named = total === 1 ? candidates.flat().filter(({ name }) => namesProbability(name)) : [];
    if (set.length + named.length > 0) return [...set, ...named];
  }
  return [];
}
