import type { Column, ProfileEntry, Table, Weights } from '@clustercert/core';
import type { Origin } from '@clustercert/core/internal';
import { type Tally, tallyCategories, tallyNumbers } from './tallies.js';

/** No figure is given about fewer individuals than this, since it would tell too much about each. */
const FEWEST = 5;
/** A smaller difference, in standard deviations, does not set a cluster apart. */
const SMALLEST_EFFECT = 0.2;

/** How many individuals some groups amount to. Under sampling weights a few heavy rows amount to few (Kish). */
function individuals({ weight, squaredWeight }: Tally, groups: readonly number[], weights?: Weights): number {
  const total = sumOver(weight, groups);
  return weights?.kind === 'sampling' ? (total * total) / sumOver(squaredWeight, groups) + 1e-9 : total;
}

function sumOver(values: Float64Array, groups: readonly number[]): number {
  let sum = 0;
  for (const group of groups) sum += values[group];
  return sum;
}

/**
 * The clusters that are large enough to describe, and the groups that they are compared with. Smaller clusters join
 * the comparison only if they are enough together: otherwise the others' effects could be solved for their values.
 */
function chooseGroups(tally: Tally, weights?: Weights): { described: number[]; compared: number[] } {
  const all = [...tally.weight.keys()];
  const described = all.filter((group) => individuals(tally, [group], weights) >= FEWEST);
  const small = all.filter((group) => !described.includes(group));
  if (individuals(tally, small, weights) >= FEWEST) return { described, compared: all };
  return { described: described.length > 1 ? described : [], compared: described };
}

/** For each cluster, the column's largest effect: of its numbers, or of being in one of its categories. */
function columnEntries(column: Column, origin: Origin): (ProfileEntry | undefined)[] {
  const tally = column.kind === 'numeric' ? tallyNumbers(column, origin) : tallyCategories(column, origin);
  const { described, compared } = chooseGroups(tally, origin.weights);
  const weight = sumOver(tally.weight, compared);
  const freedom = 1 - 1 / individuals(tally, compared, origin.weights);
  const entries: (ProfileEntry | undefined)[] = [];
  for (const { level, sums, squares, holders } of tally.variables) {
    if (holders && sumOver(holders, compared) < FEWEST) continue;
    const sum = sumOver(sums, compared);
    const meanSquare = sumOver(squares, compared) / weight;
    const variance = meanSquare - (sum / weight) ** 2;
    if (!(variance > 1e-12 * meanSquare)) continue;
    for (const cluster of described) {
      const own = tally.weight[cluster];
      const effect =
        (sums[cluster] / own - (sum - sums[cluster]) / (weight - own)) / Math.sqrt(variance / freedom);
      // Of two opposite categories, the one that the cluster has says more than the one that it lacks.
      const strength = Math.abs(effect) + 1e-9 * Math.sign(effect);
      if (strength < Math.max(SMALLEST_EFFECT, Math.abs(entries[cluster]?.effect ?? 0))) continue;
      entries[cluster] = { column: column.name, ...(level !== undefined && { level }), effect };
    }
  }
  return entries;
}

/**
 * The columns that set each cluster apart. An effect is the cluster's mean minus that of the other clusters' rows,
 * over the standard deviation of them all. A category counts as a column of 0 and 1.
 */
export function profileClusters(
  { size, columns }: Table,
  origin: Origin,
  most: number,
): (ProfileEntry[] | undefined)[] {
  const everyone = tallyNumbers({ kind: 'numeric', name: '', values: new Float64Array(size) }, origin);
  const { described } = chooseGroups(everyone, origin.weights);
  const entries = columns.map((column) => columnEntries(column, origin));
  return Array.from({ length: origin.k }, (_, cluster) =>
    described.includes(cluster)
      ? entries
          .flatMap((ofColumn) => ofColumn[cluster] ?? [])
          .sort((a, b) => Math.abs(b.effect) - Math.abs(a.effect))
          .slice(0, most)
      : undefined,
  );
}
