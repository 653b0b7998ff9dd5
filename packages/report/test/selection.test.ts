import { euclidean } from '@clustercert/distances';
import { hasChromium } from '@clustercert/fixtures/browser';
import { chooseK } from '@clustercert/selection';
import { describe, expect, test } from 'vitest';
import { criterionPlot, selectionReport, splitsPlot, toSvg } from '../src/index.js';
import { layOutSplits } from '../src/view/splits.js';
import { iris } from './examples.js';
import { cells, reportOpener } from './pages.js';

const choice = await chooseK(iris, { dissimilarity: euclidean(), k: { from: 2, to: 5 }, threads: 1 });

test('each cluster lies under the one that it came from, and the larger part keeps its colour', () => {
  const flow = (from, to, rows) => ({ fromK: 2, toK: 4, from, to, rows });
  const { nodes } = layOutSplits({
    candidates: [
      { k: 2, sizes: [10, 10] },
      { k: 4, sizes: [3, 4, 7, 6] },
    ],
    flows: [flow(2, 1, 3), flow(1, 2, 4), flow(2, 3, 7), flow(1, 4, 6)],
  });
  expect(nodes.slice(2).map(({ x }) => x)).toEqual([5 / 8, 1 / 8, 7 / 8, 3 / 8]);
  expect(nodes.map(({ lineage }) => lineage)).toEqual([0, 1, 2, 3, 1, 0]);
});

test('plots are drawn for one k and for a criterion with no value, and an unknown criterion is refused', async () => {
  const bare = {
    ...choice,
    candidates: [{ ...choice.candidates[0], gap: null }],
    flows: [],
    picks: { ...choice.picks, gap: null },
  };
  const svg = await toSvg([criterionPlot(bare, 'gap'), criterionPlot(bare, 'stability'), splitsPlot(bare)]);
  expect(svg).toContain('no finite value');
  expect(svg).not.toMatch(/NaN|undefined|⚠/);
  expect(() => criterionPlot(choice, 'elbow')).toThrow(/meanSilhouette/);
});

test('with no evidence of clusters, the report says so in place of a number', async () => {
  const html = await selectionReport({
    ...choice,
    suggested: 1,
    structure: { evidence: 1, clustered: false },
  });
  expect(html.match(/class="lead[^>]*><strong>([^<]*)/)[1]).toBe(
    'There is no evidence of clusters in these data.',
  );
});

describe.runIf(hasChromium('the report on choosing k'))('the report on choosing k', () => {
  const open = reportOpener();

  test('opens with the suggestion and the disagreement, then has each criterion and the tree', async () => {
    const page = await open(await selectionReport(choice), { viewport: { width: 390, height: 844 } });
    expect(await page.locator('.lead').textContent()).toMatch(
      /^The suggested number of clusters is 3\..*The rules disagree: the silhouette picks 2, the Calinski–Harabasz index picks 3/,
    );
    expect(await page.locator('figure svg').count()).toBe(5);
    expect(await page.locator('[data-figure=splits] [aria-label=link] path').count()).toBe(
      choice.flows.length,
    );
    expect((await cells(page, 'Candidates')).map((row) => row[1])).toEqual(
      choice.candidates.map(({ meanSilhouette }) => meanSilhouette.toFixed(3)),
    );
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
