import { annotate } from '@clustercert/core';
import { explain } from '@clustercert/explain';
import { hasChromium } from '@clustercert/fixtures/browser';
import { beforeAll, describe, expect, test } from 'vitest';
import { assessmentReport } from '../src/index.js';
import { assessGiven, assessIris, iris, species } from './examples.js';
import { cells, reportOpener } from './pages.js';

const centre = async (locator) => {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
};
const mark = (page) => page.locator('[data-figure=map] [aria-description="Selected row"] circle');

describe.runIf(hasChromium('exploring a report'))('exploring a report', () => {
  const open = reportOpener();
  let [result, html] = [];
  beforeAll(async () => {
    result = await assessIris();
    html = await assessmentReport(result);
  });

  test('by keyboard, a row opens with its probabilities and reasons, and a cluster filters the table', async () => {
    const page = await open(html);
    await page.locator('.rows .pick').first().press('ArrowDown');
    await page.keyboard.press('Enter');
    const id = await page.locator('.rows [aria-expanded=true]:focus').textContent();
    const second = result.rows.toSorted((a, b) => a.certainty - b.certainty)[1];
    expect(id).toBe(second.id);
    const reasons = explain(result).reasons.get(Number(id) - 1);
    for (const place of ['.details', '.row-card']) {
      expect(await page.locator(`${place} .probabilities .meter`).allTextContents()).toEqual(
        second.probabilities.toSorted((a, b) => b - a).map((share) => share.toFixed(3)),
      );
      expect(await page.locator(`${place} .reasons li`).allTextContents()).toEqual(
        reasons.map(({ column, share }) => `${column}${Math.round(100 * share)}%`),
      );
    }
    const cluster = page.locator('.clusters .pick').nth(2);
    await cluster.press('Space');
    await page.locator('.pager').getByText('1 to 15 of 44').waitFor();
    expect(new Set((await cells(page, 'Rows')).map((row) => row[1]))).toEqual(new Set(['3']));
    await cluster.press('Space');
    await page.locator('.pager').getByText('1 to 15 of 150').waitFor();
  });

  test('the mark on the map is at the selected row, and a click there selects it again', async () => {
    const page = await open(html);
    const heading = page.locator('.row-card h2');
    const [first, place] = [await heading.textContent(), await centre(mark(page))];
    expect(first).toContain('Row 126');
    await page.getByRole('button', { name: 'More certain row' }).press('Enter');
    expect(await heading.textContent()).not.toBe(first);
    expect(await centre(mark(page))).not.toEqual(place);
    await page.mouse.click(...place);
    await heading.getByText('126').waitFor();
  });

  test.for([
    [1280, 800],
    [390, 844],
  ])(
    'at %i × %i the map is on the first screen despite many warnings, and long names are whole',
    async ([width, height]) => {
      const names = species.map(
        (name) => `Plants_that_were_collected_on_the_peninsula as ${name} in the spring`,
      );
      const warnings = [1, 2, 3, 4, 5].map((at) => `${at}. ${'Something may be wrong here. '.repeat(7)}`);
      const long = annotate(await assessGiven(iris, names, { truth: names }), { warnings });
      const page = await open(await assessmentReport(long), { viewport: { width, height } });
      const map = await page.locator('[data-figure=map] [aria-label=frame]').boundingBox();
      expect(map.y + map.height).toBeLessThan(height);
      await page.locator('.rows .pick').first().click();
      expect(await page.locator('main').textContent()).not.toContain('…');
      const clipped = await page
        .locator('html, .scroll, .card')
        .evaluateAll((all) =>
          all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.className),
        );
      expect(clipped).toEqual([]);
      await page.getByText('4 more warnings').press('Enter');
      expect(await page.locator('.warnings li:visible').count()).toBe(5);
    },
  );

  test('an embedded report keeps a sandboxed frame at its height, and leaves its warnings to the host', async () => {
    const page = await open(
      '<!doctype html><iframe sandbox="allow-scripts" style="width:100%;border:0"></iframe>',
    );
    await page.evaluate(
      (text) => {
        const frame = document.querySelector('iframe');
        addEventListener('message', ({ data }) => {
          if (data.type === 'clustercert:height') frame.style.height = `${data.height}px`;
        });
        frame.srcdoc = text;
      },
      await assessmentReport(annotate(result, { warnings: ['Look.'] }), { embedded: true }),
    );
    const frame = page.frameLocator('iframe');
    const gap = () =>
      frame.locator('body.live').evaluate((body) => Math.abs(innerHeight - body.offsetHeight));
    await expect.poll(gap, { timeout: 30_000 }).toBeLessThanOrEqual(1);
    await frame.getByRole('searchbox').fill('tulip');
    await frame.getByText('No row matches.').waitFor();
    await expect.poll(gap, { timeout: 30_000 }).toBeLessThanOrEqual(1);
    expect(await frame.locator('h1, .warnings, footer').count()).toBe(0);
  });
});
