import type { Random } from '@clustercert/core';
import type { Mixture } from './mixture.js';

/** The other members of two rows' clusters, in random order. */
function shuffledCompanions(labels: Int32Array, first: number, second: number, random: Random): number[] {
  const rows: number[] = [];
  for (let row = 0; row < labels.length; row++) {
    if (row === first || row === second) continue;
    if (labels[row] !== labels[first] && labels[row] !== labels[second]) continue;
    const place = random.integer(rows.push(row));
    rows[rows.length - 1] = rows[place];
    rows[place] = row;
  }
  return rows;
}

/**
 * One sequentially allocated merge-split proposal (Dahl and Newcomb 2022), which crosses valleys that moving
 * one row at a time cannot. Two rows are drawn: their cluster is split if they share one, and otherwise
 * their clusters are merged.
 */
export function splitOrMerge(mixture: Mixture, random: Random): void {
  const { model, labels, clusters } = mixture;
  const first = random.integer(labels.length);
  const second = (first + 1 + random.integer(labels.length - 1)) % labels.length;
  const splitting = labels[first] === labels[second];
  const [left, right, merged] = [model.empty(), model.empty(), model.empty()];
  model.count(first, left, 1);
  model.count(first, merged, 1);
  // ln of posterior(split) / (posterior(merged) × chance of proposing that split), built up row by row.
  let logRatio =
    mixture.concentration.logOpening(clusters.length - (splitting ? 0 : 1)) +
    mixture.logAlone[second] -
    model.logWeight(second, merged, 0);
  model.count(second, right, 1);
  model.count(second, merged, 1);
  const leaving = [second];
  for (const row of shuffledCompanions(labels, first, second, random)) {
    const toLeft = model.logWeight(row, left, 0);
    const toRight = model.logWeight(row, right, 0);
    const odds = Math.exp(-Math.abs(toLeft - toRight));
    logRatio += Math.max(toLeft, toRight) + Math.log1p(odds) - model.logWeight(row, merged, 0);
    const goesRight = splitting
      ? random.uniform() * (1 + odds) < (toRight > toLeft ? 1 : odds)
      : labels[row] === labels[second];
    if (goesRight) leaving.push(row);
    model.count(row, goesRight ? right : left, 1);
    model.count(row, merged, 1);
  }
  for (const cluster of [left, right, merged]) model.release(cluster);
  if (Math.log(random.uniform()) >= (splitting ? logRatio : -logRatio)) return;
  const opened = clusters.length;
  for (const row of leaving) mixture.move(row, splitting ? opened : labels[first]);
}
