import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { downloaded, launchChromium, visit } from '@clustercert/fixtures/browser';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

/** Gives a suite a way to open reports from disk. Any console error or outside request fails the test. */
export function reportOpener() {
  let [browser, folder] = [];
  const visits = [];
  beforeAll(async () => {
    browser = await launchChromium();
    folder = mkdtempSync(join(tmpdir(), 'clustercert-report-'));
  });
  afterEach(async () => {
    const ended = visits.splice(0);
    await Promise.all(ended.map(({ page }) => page.context().close()));
    expect(ended.flatMap(({ problems }) => problems)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true, force: true });
  });
  return async (text, options = {}, extension = 'html') => {
    const path = join(folder, `${visits.length}.${extension}`);
    writeFileSync(path, text);
    visits.push(await visit(browser, pathToFileURL(path).href, options));
    return visits.at(-1).page;
  };
}

export const headlineNumbers = (page) => page.locator('.tiles .value').allTextContents();

/** The text of each cell in a table's body, by row. */
export const cells = (page, label) =>
  page
    .getByRole('region', { name: label, exact: true })
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent.trim())));

export const shownIds = async (page) => (await cells(page, 'Rows')).map(([id]) => id);

export const save = (page, name) => downloaded(page, () => page.getByRole('button', { name }).click());

/** Moves the slider to the position of an exponent. */
export async function slideTo(page, exponent) {
  const position = await page.evaluate(
    (wanted) =>
      JSON.parse(document.getElementById('data').textContent).view.stops.findIndex(
        (stop) => stop.exponent === wanted,
      ),
    exponent,
  );
  await page.getByRole('slider', { name: 'Exponent' }).fill(String(position));
}
