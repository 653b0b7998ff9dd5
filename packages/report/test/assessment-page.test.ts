import { withExplanation } from '@clustercert/explain';
import { hasChromium } from '@clustercert/fixtures/browser';
import { csvChunks } from '@clustercert/io';
import { beforeAll, describe, expect, test } from 'vitest';
import { assessmentReport } from '../src/index.js';
import { assessGiven, assessIris, blobs } from './examples.js';
import { cells, headlineNumbers, reportOpener, save, shownIds, slideTo } from './pages.js';

/** Engines may differ in the last bit of a power. */
const rounded = (csv) => csv.replace(/\d+\.\d+(e-\d+)?/g, (number) => Number(number).toPrecision(10));
const csvOf = (result) => rounded([...csvChunks(result)].join(''));

const elsewhere = ({ rows }) => rows.filter(({ cluster, likeliest }) => cluster !== likeliest).length;
/** Versicolor and virginica overlap most, and the paper misclassifies 8 flowers. */
function irisTiles(result) {
  const { meanCertainty, overlap } = result.summary;
  return [
    meanCertainty.toFixed(3),
    String(elsewhere(result)),
    `${(50 * (overlap[1][2] + overlap[2][1])).toFixed(1)}%`,
    '8',
  ];
}

describe.runIf(hasChromium('the assessment report'))('the report of an assessment', () => {
  const open = reportOpener();
  let [result, html] = [];
  beforeAll(async () => {
    result = await assessIris();
    html = await assessmentReport(result, {
      title: 'iris.csv',
      command: 'clustercert score iris.csv',
      notes: ['It has a header.'],
    });
  });

  test("opens with the paper's findings on iris, and ends with how they were made", async () => {
    const page = await open(html);
    expect(await page.locator('.lead').textContent()).toBe(
      `150 rows fall into 3 clusters with a mean certainty of 0.89. ${elsewhere(result)} rows are likelier to belong elsewhere. The clusters match the true group for 142 of 150 rows.`,
    );
    expect(await headlineNumbers(page)).toEqual(irisTiles(result));
    expect(await cells(page, 'Clusters against the true groups')).toEqual([
      ['1', '50', '0', '0'],
      ['2', '0', '49', '7'],
      ['3', '0', '1', '43'],
    ]);
    expect(await page.locator('figure svg').count()).toBe(6);
    expect(await page.locator('pre').textContent()).toBe('clustercert score iris.csv');
    expect(await page.locator('.settings').textContent()).toContain('It has a header.');
    expect(await page.getByText('Scripts are not running').isVisible()).toBe(false);
  });

  test('the slider gives the numbers, figures and CSV of a run at that exponent, and resets', async () => {
    const page = await open(html);
    const drawings = () =>
      page.locator('figure .plot').evaluateAll((plots) => plots.map((plot) => plot.innerHTML));
    const before = await drawings();
    await slideTo(page, 1);
    const other = await assessIris({ exponent: 1 });
    expect(await headlineNumbers(page)).toEqual(irisTiles(other));
    expect((await drawings()).filter((drawing) => before.includes(drawing))).toEqual([]);
    const { name, text } = await save(page, 'Download CSV');
    expect([name, rounded(text)]).toEqual(['certainty-exponent-1.csv', csvOf(other)]);
    await page.getByRole('button', { name: 'Reset' }).click();
    expect(await drawings()).toEqual(before);
  });

  test('the slider, sorting and paging work from the keyboard, and say their state', async () => {
    const page = await open(html);
    await page.getByRole('slider').press('ArrowRight');
    expect(await page.getByRole('slider').getAttribute('aria-valuetext')).toBe('2.5');
    await page.getByRole('button', { name: 'Id', exact: true }).press('Enter');
    expect((await shownIds(page)).slice(8, 11)).toEqual(['9', '10', '11']);
    await page.keyboard.press('Space');
    expect(await page.locator('th[aria-sort=descending]').textContent()).toBe('Id');
    await page.getByRole('button', { name: 'Next' }).press('Enter');
    expect((await shownIds(page))[0]).toBe('135');
    expect(await page.locator('.pager [role=status]').textContent()).toBe('16 to 30 of 150');
  });

  test('a search finds rows by flag or id, with an exact id first', async () => {
    const page = await open(html);
    const search = page.getByRole('searchbox', { name: 'Search the rows' });
    await search.fill('Ambiguous');
    expect((await shownIds(page)).map(Number).sort((a, b) => a - b)).toEqual([
      71, 73, 111, 126, 128, 130, 134, 139,
    ]);
    await search.fill('misclassified');
    expect(await shownIds(page)).toHaveLength(8);
    await search.fill('11');
    expect((await shownIds(page)).slice(0, 2)).toEqual(['11', '111']);
    await search.fill('tulip');
    expect(await page.locator('.pager [role=status]').textContent()).toBe('No row matches.');
  });

  test('pointing at the map names the row', async () => {
    const page = await open(html);
    await page
      .locator('[data-figure=map] [aria-label=dot]')
      .nth(2)
      .locator('path')
      .last()
      .hover({ force: true });
    await page.locator('[data-figure=map] [aria-label=tip]').getByText('Row 126').waitFor();
    expect(await page.locator('[data-figure=map] [aria-label=tip]').textContent()).toContain(
      'certainty 0.216',
    );
  });

  test('a figure saved from a dark page is an SVG file that stands alone, with its legend and colours', async () => {
    const { name, text } = await save(
      await open(html, { colorScheme: 'dark' }),
      'Save SVG: Where the doubt lies',
    );
    expect(name).toBe('map.svg');
    expect(text).not.toContain('var(');
    const saved = await open(text, {}, 'svg');
    expect(await saved.locator('parsererror').count()).toBe(0);
    expect(await saved.locator('text').allTextContents()).toEqual(
      expect.arrayContaining(['Where the doubt lies', 'Cluster 1 ≈ setosa', 'Misclassified']),
    );
    expect(await saved.locator('path[fill="#e69f00"]').count()).toBe(56);
  });

  test('with scripts blocked it still has its numbers, figures and least certain rows, and says why', async () => {
    const page = await open(html, { javaScriptEnabled: false });
    expect(await headlineNumbers(page)).toEqual(irisTiles(result));
    expect(await page.locator('figure svg').count()).toBe(6);
    expect(await page.locator('.rows tbody th').first().textContent()).toBe('126');
    expect(await page.getByText('Scripts are not running').isVisible()).toBe(true);
    expect(await page.getByRole('slider').count()).toBe(0);
  });

  test('at phone width the figures are redrawn to fit, and the page does not scroll sideways', async () => {
    const page = await open(html);
    await page.setViewportSize({ width: 320, height: 640 });
    await expect
      .poll(async () => Number(await page.locator('figure svg').first().getAttribute('width')), {
        timeout: 30_000,
      })
      .toBeLessThan(320);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  test("skipped rows, noise, outliers and standard errors are told, and the CSV is the command line's", async () => {
    const { rows, labels } = blobs(60, 2);
    const awkward = await assessGiven([[null, 1], ...rows, [90, 90]], [0, ...labels, -1], {
      missing: 'skip',
      noise: '-1',
      sample: 10,
    });
    const page = await open(await assessmentReport(awkward));
    expect(await page.locator('.lead').textContent()).toMatch(
      /far from every cluster\. 1 row is noise, in no cluster\. 1 row is left out\. 1 cell is missing/,
    );
    expect(await page.locator('.warnings li').count()).toBe(awkward.warnings.length);
    expect(await page.getByRole('columnheader', { name: 'Standard error' }).count()).toBe(1);
    expect(rounded((await save(page, 'Download CSV')).text)).toBe(csvOf(awkward));
  });

  test("after stability calibration the CSV is the command line's, with reasons if they were asked for", async () => {
    const stable = withExplanation(await assessIris({ calibrate: 'stability', subsamples: 8 }));
    const page = await open(await assessmentReport(stable));
    expect(await page.getByRole('columnheader', { name: 'Stability' }).count()).toBe(1);
    expect(rounded((await save(page, 'Download CSV')).text)).toBe(csvOf(stable));
  });

  test("at 100,000 rows it is under 10 MB, says what it thinned, and slides to the whole data's numbers", async () => {
    const { rows, labels } = blobs(100_000, 3);
    const [large, other] = await Promise.all(
      [1, 5].map((exponent) => assessGiven(rows, labels, { sample: 10, exponent })),
    );
    const text = await assessmentReport(large);
    expect(Buffer.byteLength(text)).toBeLessThan(10e6);
    const page = await open(text);
    expect(await page.locator('.thinning').textContent()).toMatch(
      /of the 100,000 rows: the 12,000 least certain/,
    );
    expect(await page.locator('[data-figure=map] figcaption').textContent()).toContain('of 100,000 rows');
    await slideTo(page, 5);
    expect((await headlineNumbers(page)).slice(0, 2)).toEqual([
      other.summary.meanCertainty.toFixed(3),
      other.summary.counts.elsewhere.toLocaleString('en-US'),
    ]);
  });
});
