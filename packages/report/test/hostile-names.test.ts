import { compare, toTable } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { hasChromium } from '@clustercert/fixtures/browser';
import { dissimilarity, silhouette } from '@clustercert/scorers';
import { describe, expect, test } from 'vitest';
import { assessmentReport, comparisonReport, mapPlot, toSvg } from '../src/index.js';
import { assessGiven } from './examples.js';
import { reportOpener, save, shownIds } from './pages.js';

const ids = [
  '</script><script>alert(1)</script>',
  '<!--<script>',
  '<img src=x onerror=alert(2)>',
  '=1+1',
  '"a,b" &amp; $& \'',
  '__proto__',
];
const column = '</text></svg><u>x';
const labels = ['<u>A</u>&nbsp;', ']]>\u0001\ud800\u00a0<u>'].flatMap((label) => [label, label, label]);
const table = { ...toTable([0, 1, 2, 5, 7, 8].map((value) => ({ [column]: value }))), ids };
const truth = labels.map((label) => `"><u>${label}`);
const words = { title: '</title><u>T', command: '</code><u>C', notes: ['<u>N'] };
const assessed = () => assessGiven(table, labels, { truth });

describe.runIf(hasChromium('hostile names in reports'))('names that hold markup', () => {
  const open = reportOpener();

  test.for([true, false])(
    'stay text in the report of an assessment, with scripts on: %s',
    async (javaScriptEnabled) => {
      const page = await open(await assessmentReport(await assessed(), words), { javaScriptEnabled });
      expect((await page.locator('.rows tbody th').allTextContents()).sort()).toEqual(ids.toSorted());
      expect(await page.locator('u, img').count()).toBe(0);
      expect(await page.locator('body.live').count()).toBe(Number(javaScriptEnabled));
      expect(await page.title()).toBe('</title><u>T · clustercert');
      expect(await page.locator('[data-figure=map] text').allTextContents()).toContain(column);
    },
  );

  test('stay text in the report of a comparison', async () => {
    const scorers = [silhouette(), dissimilarity()];
    const comparison = await compare(table, {
      dissimilarity: euclidean(),
      labels,
      truth,
      scorers,
      baselines: [],
    });
    const page = await open(await comparisonReport(comparison, words));
    expect((await shownIds(page)).sort()).toEqual(ids.toSorted());
    expect(await page.locator('u, img').count()).toBe(0);
    expect((await save(page, 'Download CSV')).text).toContain("\n'=1+1,");
  });

  test('are guarded in the CSV, and leave saved figures well formed', async () => {
    const result = await assessed();
    const page = await open(await assessmentReport(result));
    expect((await save(page, 'Download CSV')).text).toContain("\n'=1+1,");
    for (const svg of [
      (await save(page, 'Save SVG: Where the doubt lies')).text,
      await toSvg(await mapPlot(result)),
    ]) {
      const saved = await open(svg, {}, 'svg');
      expect(await saved.locator('parsererror, u').count()).toBe(0);
      expect(await saved.locator('text').allTextContents()).toContain(column);
    }
  });

  test("the page's policy stops a request, even to a data address", async () => {
    const page = await open(await assessmentReport(await assessed()));
    page.removeAllListeners('console');
    expect(
      await page.evaluate(() =>
        fetch('data:,x').then(
          () => 'sent',
          () => 'refused',
        ),
      ),
    ).toBe('refused');
  });
});
