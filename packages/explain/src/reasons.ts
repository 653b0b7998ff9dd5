import { createMatrix, type Matrix, matrixRow, type Reason } from '@clustercert/core';
import { clusterMembers, countOf, type Features, type Origin, weightOf } from '@clustercert/core/internal';
import { columnSum, squaredSum } from '@clustercert/distances/internal';
import { splitProjection } from './projection-split.js';
import type { Question } from './questions.js';
import type { Cluster, Split } from './split.js';
import { splitSum } from './sum-split.js';

type Source = Origin & Pick<Features, 'coded' | 'table' | 'dissimilarity'> & { readonly fitted: number };

/** Rows are explained in batches of this many cells, so that wide tables take bounded memory. */
const CELLS_PER_BATCH = 5e6;
/** A pull below this fraction of the column's mean difference is rounding. */
const ROUNDING = 1e-9;

/** The split that suits the run, and a phrase for what it splits if that is not the distance itself. */
function chooseSplit(source: Source, questions: readonly Question[]): { split: Split; standIn?: string } {
  const { projection, dissimilarity, table, fitted } = source;
  if (projection) {
    const standIn = 'rows on the reduced axes, traced back to the columns';
    return { split: splitProjection(source, projection), standIn };
  }
  const sum = columnSum(dissimilarity, table, fitted) ?? squaredSum(dissimilarity, table);
  const rows = questions.map(({ row }) => row);
  return { split: splitSum(sum, rows), standIn: sum.form };
}

/** For each row and column, its part of the mean distance to its own cluster and to its runner-up. */
function meanParts(
  split: Split,
  clusters: readonly Cluster[],
  batch: readonly Question[],
  { labels, weights }: Origin,
): [own: Matrix, runnerUp: Matrix] {
  const sides = [0, 1].map(() => createMatrix(batch.length, split.columns.length));
  for (const [label, cluster] of clusters.entries()) {
    const asking = [...batch.keys()].filter((at) => batch[at].own === label || batch[at].runnerUp === label);
    if (asking.length === 0) continue;
    const sums = split.sums(
      asking.map((at) => batch[at].row),
      cluster,
    );
    for (const [place, at] of asking.entries()) {
      const { row, own } = batch[at];
      // A member is left out of its own mean, as it is in the scores.
      const others =
        cluster.weight - (labels[row] === label ? weightOf(weights, row) / countOf(weights, row) : 0);
      const [from, into] = [matrixRow(sums, place), matrixRow(sides[own === label ? 0 : 1], at)];
      if (others > 0)
        for (let column = 0; column < from.length; column++) into[column] = from[column] / others;
    }
  }
  return [sides[0], sides[1]];
}

/** The columns in which the row is farther from its own cluster than from the runner-up, most first. */
function toReasons(
  own: Float64Array,
  runnerUp: Float64Array,
  columns: readonly string[],
  most: number,
): Reason[] {
  const top: { at: number; pull: number }[] = [];
  let whole = 0;
  for (let at = 0; at < own.length; at++) {
    const pull = own[at] - runnerUp[at];
    if (!(pull > ROUNDING * Math.abs(own[at]))) continue;
    whole += pull;
    if (top.length === most && pull <= top[most - 1].pull) continue;
    top.splice(top.findLastIndex((entry) => entry.pull >= pull) + 1, 0, { at, pull });
    if (top.length > most) top.pop();
  }
  return top.map(({ at, pull }) => ({ column: columns[at], share: pull / whole }));
}

export function findReasons(
  source: Source,
  questions: readonly Question[],
  most: number,
): { reasons: Map<number, Reason[]>; exact: boolean; method: string } {
  const { labels, k, weights, dissimilarity } = source;
  const clusters = clusterMembers(labels, k).map((rows): Cluster => {
    const each = Float64Array.from(rows, (row) => weightOf(weights, row));
    return { rows, weights: each, weight: each.reduce((a, b) => a + b, 0) };
  });
  const { split, standIn } = chooseSplit(source, questions);
  const reasons = new Map<number, Reason[]>();
  const step = Math.ceil(CELLS_PER_BATCH / split.columns.length);
  for (let start = 0; start < questions.length; start += step) {
    const batch = questions.slice(start, start + step);
    const [own, runnerUp] = meanParts(split, clusters, batch, source);
    for (const [at, { position, row }] of batch.entries()) {
      // A row alone in its cluster has no distance to it.
      const alone = clusters[labels[row]]?.rows.length === 1 && countOf(weights, row) === 1;
      reasons.set(
        position,
        alone ? [] : toReasons(matrixRow(own, at), matrixRow(runnerUp, at), split.columns, most),
      );
    }
  }
  const sampled = clusters.some(({ rows }) => rows.length > split.mostMembers);
  const basis = standIn
    ? `The ${dissimilarity.name} distance is not a sum over the columns, so the reasons split the mean squared difference between ${standIn}`
    : `The reasons split the mean ${dissimilarity.name} distance to each cluster by column`;
  const precision = sampled
    ? `, estimated from ${split.mostMembers} members of each cluster`
    : standIn
      ? ''
      : ', exactly';
  return { reasons, exact: !standIn && !sampled, method: `${basis}${precision}.` };
}
