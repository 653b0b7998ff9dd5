import { hasChromium } from '@clustercert/fixtures/browser';
import { simulate, studyTables } from '@clustercert/simulation';
import { describe, expect, test } from 'vitest';
import { comparisonReport, studyReport } from '../src/index.js';
import { compareIris } from './examples.js';
import { cells, reportOpener, save, shownIds } from './pages.js';

describe.runIf(hasChromium('the comparison and study reports'))('the other reports', () => {
  const open = reportOpener();

  test("a comparison's report has each method's rates, what was left out, and the disputed rows first", async () => {
    const comparison = await compareIris();
    const page = await open(await comparisonReport(comparison), { colorScheme: 'dark' });
    expect((await cells(page, 'Methods')).map((row) => [row[0], row[4]])).toEqual(
      comparison.methods.map(({ name, softMisclassification }) => [
        name,
        `${(100 * softMisclassification).toFixed(1)}%`,
      ]),
    );
    expect(await page.locator('.settings').textContent()).toContain('Left outlca');
    expect(await shownIds(page)).toEqual(comparison.disagreements.slice(0, 15).map(({ id }) => id));
    expect(await page.locator('figure svg').count()).toBe(2);

    const lines = (await save(page, 'Download CSV')).text.trim().split('\n');
    const [{ id, position, spread, certainties }] = comparison.disagreements;
    const { cluster, truth } = comparison.rows[position];
    expect(lines).toHaveLength(151);
    expect(lines[0]).toBe('id,cluster,truth,spread,silhouette,dissimilarity,fanny,gaussian');
    expect(lines[position + 1]).toBe([id, cluster, truth, spread, ...certainties].join());
  });

  test("the study's report has Figures 1 and 2 and Tables 1 to 4, and fits a phone", async () => {
    const study = await simulate({ replicates: 2, threads: 1 });
    const tables = studyTables(study);
    const page = await open(await studyReport(study, { tables }), { viewport: { width: 360, height: 640 } });
    expect(await page.locator('[data-figure^=scenario] svg').count()).toBe(4);
    expect(await page.locator('[data-figure^=hybrid] svg').count()).toBe(4);
    expect(await page.locator('.study h2').allTextContents()).toEqual(
      ['1a', '1b', '2a', '2b', '3', '4'].map((number) => expect.stringContaining(`Table ${number}.`)),
    );
    for (const { title, rows } of tables) expect(await cells(page, title)).toEqual(rows);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    expect((await save(page, 'Save SVG: Binary features, two groups')).text).toContain('>Hybrid<');
  });
});
