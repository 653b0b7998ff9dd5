import { compare, toTable } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { dissimilarity, silhouette } from '@clustercert/scorers';
import { expect, test } from 'vitest';
import { assessmentReport } from '../src/index.js';
import { assessmentView } from '../src/view/assessment.js';
import { fromColumns } from '../src/view/columns.js';
import { comparisonView } from '../src/view/comparison.js';
import { evenlySpaced } from '../src/view/thinning.js';
import { assessGiven, blobs } from './examples.js';

test('even steps take the middle of each stretch', () => {
  expect(evenlySpaced([1, 2, 3, 4, 5, 6, 7, 8, 9], 3)).toEqual([2, 5, 8]);
  expect(evenlySpaced([1, 2], 3)).toEqual([1, 2]);
});

test('a thinned report keeps the most doubtful rows, outliers, tiny clusters and some skipped rows', async () => {
  const { rows, labels } = blobs(30_000, 3);
  const extra = [
    [40, 40],
    [40, 41],
    [-300, 0],
    [null, 0],
  ];
  const result = await assessGiven([...rows, ...extra], [...labels, 'tiny', 'tiny', 0, 0], {
    sample: 10,
    missing: 'skip',
  });
  const view = await assessmentView(result, []);
  const kept = fromColumns(view.rows);
  expect(kept.length).toBeLessThanOrEqual(20_000);
  expect(kept.slice(-4).map(({ id }) => id)).toEqual(['30001', '30002', '30003', '30004']);

  const ranked = result.rows.filter((row) => row.cluster).sort((a, b) => a.certainty - b.certainty);
  const absent = (count, from) => {
    const ids = new Set(from.map(({ id }) => id));
    return ranked.slice(0, count).filter(({ id }) => !ids.has(id));
  };
  expect(view.doubtful).toBeGreaterThan(result.summary.counts.ambiguous);
  expect(absent(view.doubtful, kept)).toEqual([]);
  expect(
    absent(
      300,
      kept.filter(({ x }) => x !== null),
    ),
  ).toEqual([]);

  // The bars are drawn from these, so they must not lean to the doubtful side.
  const typical = kept.filter((row) => row.typical).map(({ position }) => result.row(position).certainty);
  expect(typical.reduce((sum, value) => sum + value) / typical.length).toBeCloseTo(
    result.summary.meanCertainty,
    3,
  );
});

test('thirty clusters and long ids full of markup still give a file under 10 MB', async () => {
  const { rows, labels } = blobs(12_000, 30);
  const table = { ...toTable(rows), ids: rows.map((_, row) => `${'<é>'.repeat(30)}${row}`) };
  const html = await assessmentReport(await assessGiven(table, labels, { sample: 3, truth: labels }));
  expect(Buffer.byteLength(html)).toBeLessThan(10e6);
  expect(html).toContain('of the 12,000 rows');
});

test('a thinned comparison keeps the rows with the largest spread', async () => {
  const { rows, labels } = blobs(21_000, 2);
  const scorers = [silhouette(), dissimilarity()];
  const comparison = await compare(rows, {
    dissimilarity: euclidean(),
    labels,
    scorers,
    baselines: [],
    sample: 10,
    threads: 1,
  });
  const kept = fromColumns(comparisonView(comparison).rows);
  const [first, second] = comparison.methods.map(({ probabilities }) => probabilities);
  const spreads = first.map(([share], row) => Math.abs(share - second[row][0])).sort((a, b) => b - a);
  expect(kept).toHaveLength(20_000);
  expect(Math.min(...kept.map(({ spread }) => spread))).toBeCloseTo(spreads[19_999], 12);
});
