import { downloaded, hasChromium } from '@clustercert/fixtures/browser';
import { describe, expect, it } from 'vitest';
import { useSite } from '../site.js';
import {
  button,
  done,
  download,
  expectSameAsCommand,
  field,
  report,
  rounded,
  run,
  runInShell,
  sample,
  upload,
} from './browser.js';

describe.runIf(hasChromium('the playground'))('the playground', () => {
  const open = useSite();

  it("gives the paper's and the command line's numbers for an upload of iris, and sends none of it", async () => {
    const page = await open('playground.html');
    const requests = [];
    page.context().on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
    await page.getByText('Your data never leaves this browser').waitFor();
    const iris = sample('iris.csv');
    await upload(page, iris);
    expect(await field(page, 'Calibration').inputValue()).toBe('consensus');
    await field(page, 'Role of species').selectOption('True group');
    await field(page, 'Number of clusters').fill('3');
    await field(page, 'Distance').selectOption('chord');
    await field(page, 'Partitioner').selectOption('hierarchical');
    await page.getByText('Options of hierarchical').click();
    await field(page, 'Linkage').selectOption('ward.D');
    await field(page, 'Calibration').selectOption('target-rate');
    await run(page);

    const { summary, rows } = await expectSameAsCommand(page, iris);
    expect(summary.exponent).toBeCloseTo(2.3539, 4);
    expect(rows.filter((row) => row.ambiguous).map((row) => Number(row.id))).toEqual([
      71, 73, 111, 126, 128, 130, 134, 139,
    ]);
    const csv = runInShell(`${await page.locator('#command').textContent()} --format csv`, [iris]);
    expect(rounded(await download(page, 'CSV'))).toBe(rounded(csv));
    expect(await download(page, 'Report')).toContain('--calibrate target-rate');

    await page.getByText('More settings').click();
    await field(page, 'Scorer').selectOption('dissimilarity');
    await page.getByText('The settings have changed').waitFor();
    await run(page);
    expect(JSON.parse(await download(page, 'JSON')).summary.exponent).toBeCloseTo(3.738, 4);
    expect(requests.filter((request) => !/^GET [^?]*\/assets\/[^?]*$/.test(request))).toEqual([]);
  });

  it('runs each sample in one click, and says which distance it chose', async () => {
    const page = await open('playground.html');
    for (const [title, distance] of [
      ['Penguins', 'euclidean'],
      ['Votes', 'smd'],
      ['Simulated cells', 'euclidean'],
    ]) {
      await page.getByRole('button', { name: title }).click();
      await done(page);
      await page.getByText(`Distance: ${distance} (chosen to suit the columns)`).waitFor();
    }
    expect(await report(page).innerText()).toContain('The UMAP that came with the data');
    await expectSameAsCommand(page, sample('cells.h5ad'));
  });

  it.each([
    [1280, 800],
    [390, 844],
  ])(
    'shows the answer and the first chart at %i by %i, in a frame as tall as the report',
    async (width, height) => {
      const page = await open('playground.html?sample=iris', { viewport: { width, height } });
      for (const part of [report(page).getByText(/^150 rows fall/), report(page).locator('figure').first()]) {
        const box = await part.boundingBox();
        expect(box.y).toBeGreaterThan(0);
        expect(box.y + box.height).toBeLessThanOrEqual(height);
      }
      const hidden = () => report(page).evaluate(() => document.documentElement.scrollHeight - innerHeight);
      await expect.poll(hidden).toBeLessThanOrEqual(0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    },
  );

  it("has a live report in a sandbox: its CSV downloads, and it follows the site's theme", async () => {
    const page = await open('playground.html?sample=iris');
    const body = report(page);
    expect(await body.evaluate(() => origin)).toBe('null');
    const csv = await downloaded(page, () => body.getByRole('button', { name: /CSV/ }).click());
    expect(csv.text.trim().split('\n')).toHaveLength(151);
    const isDark = () => body.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches);
    await page.emulateMedia({ colorScheme: null });
    expect(await isDark()).toBe(false);
    await page.getByRole('switch').first().click();
    await expect.poll(isDark).toBe(true);
  });

  it('chooses k, and shows each k side by side as choose-k does', async () => {
    const page = await open('playground.html');
    const rows = Array.from({ length: 60 }, (_, row) => [
      (row % 3) * 20 + Math.sin(row),
      (row % 3 === 1 ? 30 : 0) + Math.cos(7 * row),
    ]);
    const file = { name: 'three.csv', content: ['x,y', ...rows].join('\n') };
    await upload(page, file);
    await field(page, 'Number of clusters').fill('2:4');
    await run(page);
    await page.getByText('Clusters: 3 (auto)').waitFor();
    await expectSameAsCommand(page, file);
    await button(page, 'How many clusters?').click();
    await done(page);
    expect((await expectSameAsCommand(page, file)).suggested).toBe(3);
    expect(await page.frameLocator('iframe').locator('body').innerText()).toMatch(/gap/i);
  });

  it('puts no evidence of clusters before a diagnostic', async () => {
    const page = await open('playground.html');
    const rows = Array.from({ length: 100 }, (_, row) => [
      1000 * ((row * Math.SQRT2) % 1),
      (row * Math.PI) % 1,
      (row * Math.E) % 1,
    ]);
    await upload(page, { name: 'even.csv', content: ['a,b,c', ...rows].join('\n') });
    await run(page);
    const [first, second] = await page.locator('.message').allInnerTexts();
    expect(first).toMatch(/^There is no evidence of clusters/);
    expect(second).toMatch(/^Column "a"/);
  });

  it('explains a refused run, and lets the keyboard alone reach the field and the fix', async () => {
    const page = await open('playground.html');
    await upload(page, sample('penguins.csv'));
    await field(page, 'Role of species').selectOption('Given cluster');
    for (const name of ['island', 'sex', 'year'])
      await field(page, `Role of ${name}`).selectOption('Leave out');
    await field(page, 'Noise label').press('Enter');
    await page.getByRole('alert').waitFor();
    await page.locator('[data-code=dominant-column]').waitFor();

    await page.getByRole('link', { name: 'Missing cells: Skip incomplete rows' }).press('Enter');
    await page.keyboard.press('ArrowDown');
    await button(page, 'Fix and run again').press('Enter');
    await done(page);
    expect(await field(page, 'Standardise numeric columns').isChecked()).toBe(true);
    expect(await page.locator('#command').textContent()).toContain('--missing skip --scale');
    expect(await page.locator('[data-code]').count()).toBe(0);
    await page.keyboard.press('Tab');
    expect(await page.locator(':focus').innerText()).toBe('How sure?');
  });

  it('finds a column among hundreds, and warns of one that it left out for a stray word', async () => {
    const page = await open('playground.html');
    const line = (cell) => Array.from({ length: 300 }, (_, column) => cell(column)).join(',');
    const rows = [1, 2, 3, 7, 8, 9].map((row) =>
      line((column) => (row === 7 && column === 250 ? 'low' : (row * (column + 1)) % 13)),
    );
    await upload(page, { name: 'wide.csv', content: [line((column) => `g${column}`), ...rows].join('\n') });
    await field(page, 'Number of clusters').fill('2');
    await field(page, 'Find a column').fill('g299');
    await field(page, 'Role of g299').selectOption('Leave out');
    await run(page);
    expect(JSON.parse(await download(page, 'JSON')).method.columns).toHaveLength(298);
    await page.getByText('Column "g250" was left out').waitFor();
  });

  it('keeps markup in names and ids as text', async () => {
    const page = await open('playground.html');
    const [column, id] = ['<img src=x onerror=alert(1)>{{7*7}}', '</script><script>alert(2)</script>'];
    const text = `id,${column},y\n${id},1,2\nb,2,1\nc,8,9\nd,9,8\ne,5,1\nf,6,2\n`;
    await upload(page, { name: '<i>x.csv', content: text });
    await field(page, `Role of ${column}`).waitFor();
    await field(page, 'Number of clusters').fill('2');
    await run(page);
    for (const name of [column, id]) expect(await report(page).textContent()).toContain(name);
    expect(await page.locator('.playground').locator('img, script').count()).toBe(0);
    expect(await report(page).locator('#page').locator('img, script').count()).toBe(0);
  });

  it('shows progress, ends the worker on Cancel, and can then run again', async () => {
    const page = await open('playground.html');
    await upload(page, sample('votes-60.csv'));
    await field(page, 'Distance').selectOption('profile-regression');
    await field(page, 'Number of clusters').fill('2');
    await page.getByText('Options of profile-regression').click();
    await field(page, 'Chains').fill('1000');
    await field(page, 'Sweeps').fill('10');
    await field(page, 'Burn in').fill('20000');
    await button(page, 'Run').click();
    await page
      .getByRole('status')
      .getByText(/^Sampling/)
      .waitFor();
    await page.waitForFunction(() => document.querySelector('progress').value > 0);
    const [worker] = page.workers();
    await Promise.all([
      new Promise((closed) => worker.once('close', closed)),
      button(page, 'Cancel').click(),
    ]);
    expect(await page.getByRole('status').textContent()).toBe('Cancelled.');
    await field(page, 'Chains').fill('1');
    await run(page);
  });
});
