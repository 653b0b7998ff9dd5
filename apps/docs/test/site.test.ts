import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { hasChromium } from '@clustercert/fixtures/browser';
import { describe, expect, it } from 'vitest';
import { built } from '../server/site.js';
import { useSite } from './site.js';

describe.runIf(hasChromium('the docs site'))('the site', () => {
  const open = useSite();

  it('has every page in its sidebar, and each fits a phone with no error or outside request', async () => {
    const page = await open('start.html', { viewport: { width: 375, height: 700 } });
    const links = await page.locator('.VPSidebar a').evaluateAll((all) => all.map(({ href }) => href));
    const pages = [built, join(built, 'gallery')]
      .flatMap((folder) => readdirSync(folder))
      .filter((file) => /(?<!^index|^404|^playground)\.html$/.test(file));
    expect(links.map((link) => link.split('/').at(-1))).toEqual(expect.arrayContaining(pages));
    const others = ['./', 'playground.html?sample=iris', 'api/core.html'].map(
      (path) => new URL(path, page.url()).href,
    );
    for (const link of [...links, ...others]) {
      await page.goto(link);
      await page.locator('h1').first().waitFor();
      expect(await page.evaluate(() => document.documentElement.scrollWidth), link).toBe(375);
    }
  });

  it('typesets equations in fonts of its own', async () => {
    const page = await open('method.html');
    expect(await page.locator('.katex-display .tag').allTextContents()).toEqual(['(1)', '(2)', '(3)', '(4)']);
    expect(await page.evaluate(async () => (await document.fonts.load('italic 1em KaTeX_Math')).length)).toBe(
      1,
    );
  });

  it('finds a page by search', async () => {
    const page = await open('');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('farness outliers');
    await page.getByRole('link', { name: 'The method > Farness and outliers' }).click();
    await page.waitForURL(/method\.html#farness-and-outliers$/);
  });

  it("lists a method's options in the API reference, with no path of the machine that built it", async () => {
    const page = await open('api/partitioners.html');
    const text = await page.locator('main').innerText();
    expect(text).toMatch(/linkage\s+one of ward\.D, ward\.D2/);
    expect(text).not.toMatch(/Defined in|packages\//);
  });

  it("starts core's reference with assess and its example, and leads an anchor on to its export's page", async () => {
    const page = await open('api/core.html#rowresult');
    expect(await page.locator('main h3').first().getAttribute('id')).toBe('assess');
    expect(await page.locator('main pre').first().innerText()).toContain('await assess(');
    expect(await page.locator('main').innerText()).not.toMatch(/checkK|SUMS_STAGE/);
    await page.locator('#rowresult').click();
    await page.waitForURL(/core-results\.html#rowresult$/);
  });

  it.each([
    [1280, 640],
    [390, 370],
  ])('shows a screen of %i px the figure that was drawn at %i px', async (width, drawn) => {
    const page = await open('gallery/iris.html', { viewport: { width, height: 700 } });
    await expect.poll(() => page.locator('.figure img').evaluate((image) => image.naturalWidth)).toBe(drawn);
  });

  it('leads from the home page to a report in one click', async () => {
    const page = await open('');
    await page.getByRole('img').getByText('150 irises').last().waitFor();
    await page.getByRole('link', { name: 'Try it in your browser' }).click();
    await page
      .frameLocator('iframe')
      .getByText(/^150 rows fall into 3 clusters/)
      .waitFor();
  });
});
