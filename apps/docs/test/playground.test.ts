import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dataPath } from '@clustercert/fixtures';
import { downloaded, hasChromium } from '@clustercert/fixtures/browser';
import { describe, expect, it, onTestFinished } from 'vitest';
import { useSite } from './site.js';

const bin = fileURLToPath(new URL('../node_modules/.bin', import.meta.url));

const sample = (name) => ({ name, text: readFileSync(dataPath(name), 'utf8') });
const field = (page, label) => page.getByLabel(label, { exact: true });
const button = (page, name) => page.getByRole('button', { name, exact: true });
const done = (page) => page.getByRole('status').getByText('Done.').waitFor();
const download = async (page, format) =>
  (await downloaded(page, () => button(page, `Download ${format}`).click())).text;

/** Node and Chromium may differ in the last digit of a power. */
const rounded = (text) => text.replace(/\d+\.\d{10,}/g, (digits) => Number(digits).toFixed(9));

async function upload(page, { name, text }) {
  await page
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(text) });
  await page.locator('.file-name').getByText(name).waitFor();
  await button(page, 'Cancel').waitFor({ state: 'detached' });
}

async function run(page) {
  await button(page, 'Run').click();
  await done(page);
}

/** Runs the command that the page shows, in a shell, beside the same file. */
async function runShownCommand(page, { name, text }, more = '') {
  const cwd = mkdtempSync(join(tmpdir(), 'clustercert-playground-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  writeFileSync(join(cwd, name), text);
  const command = `${await page.locator('#command').textContent()} ${more}`;
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
  return spawnSync('bash', ['-c', command], { cwd, env, encoding: 'utf8' });
}

async function expectSameAsCommand(page, file) {
  const { stdout } = await runShownCommand(page, file, '--format json');
  const result = JSON.parse(rounded(await download(page, 'JSON')));
  expect(result).toEqual(JSON.parse(rounded(stdout)));
  return result;
}

describe.runIf(hasChromium('the playground'))('the playground', () => {
  const open = useSite();

  it("gives the paper's and the command line's numbers for an upload of iris, and sends none of it", async () => {
    const page = await open('playground.html');
    const requests = [];
    page.context().on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
    await page.getByText('Your data never leaves this browser').waitFor();
    const iris = sample('iris.csv');
    await upload(page, iris);
    await field(page, 'Role of species').selectOption('True group');
    await field(page, 'Distance').selectOption('chord');
    await field(page, 'Partitioner').selectOption('hierarchical');
    await field(page, 'linkage').selectOption('ward.D');
    await field(page, 'Exponent').selectOption('Tune to a target rate');
    await run(page);

    const { summary, rows } = await expectSameAsCommand(page, iris);
    expect(summary.exponent).toBeCloseTo(2.3539, 4);
    expect(rows.filter((row) => row.ambiguous).map((row) => Number(row.id))).toEqual([
      71, 73, 111, 126, 128, 130, 134, 139,
    ]);
    const { stdout } = await runShownCommand(page, iris, '--format csv');
    expect(rounded(await download(page, 'CSV'))).toBe(rounded(stdout));
    expect(await download(page, 'Report')).toBe(await page.locator('iframe').getAttribute('srcdoc'));

    await field(page, 'Scorer').selectOption('dissimilarity');
    await page.getByText('The settings have changed').waitFor();
    await run(page);
    expect(JSON.parse(await download(page, 'JSON')).summary.exponent).toBeCloseTo(3.738, 4);
    expect(requests.filter((request) => !/^GET [^?]*\/assets\/[^?]*$/.test(request))).toEqual([]);
  });

  it.each([
    ['Penguins', 'penguins.csv', { partitioner: null, k: 3, scale: true }],
    ['Votes', 'votes.csv', { k: 2, missing: 'level', calibrate: 'stability' }],
  ])('runs the sample %s in one click, as its command does', async (title, name, method) => {
    const page = await open('playground.html');
    await page.getByRole('button', { name: title }).click();
    await done(page);
    expect((await expectSameAsCommand(page, sample(name))).method).toMatchObject(method);
  });

  it("has a live report in a sandbox: its slider moves, its CSV downloads, and it follows the site's theme", async () => {
    const page = await open('playground.html?sample=iris');
    const report = page.frameLocator('iframe');
    const body = report.locator('body.live');
    const finding = await body.locator('.lead').innerText();
    expect(await body.evaluate(() => origin)).toBe('null');
    await report.getByRole('slider').press('End');
    await expect.poll(() => body.locator('.lead').innerText()).not.toBe(finding);
    const csv = await downloaded(page, () => report.getByRole('button', { name: /CSV/ }).click());
    expect(csv.text.trim().split('\n')).toHaveLength(151);
    const isDark = () => body.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches);
    await page.emulateMedia({ colorScheme: null });
    expect(await isDark()).toBe(false);
    await page.getByRole('switch').first().click();
    await expect.poll(isDark).toBe(true);
  });

  it('works by keyboard alone', async () => {
    const page = await open('playground.html');
    await page.getByRole('button', { name: 'Irises' }).press('Enter');
    await done(page);
    await field(page, 'Number of clusters').press('ArrowUp');
    await field(page, 'Target rate').fill('0.3');
    await page.keyboard.press('Enter');
    await done(page);
    expect(JSON.parse(await download(page, 'JSON')).method).toMatchObject({ k: 4, targetRate: 0.3 });
  });

  it('takes a dropped file of distances, once it is told what that holds', async () => {
    const page = await open('playground.html');
    const file = { name: 'd.csv', text: ',a,b,c,d\na,0,1,4,5\nb,1,0,3,4\nc,4,3,0,2\nd,5,4,2,0\n' };
    const dataTransfer = await page.evaluateHandle(({ name, text }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    }, file);
    await page.dispatchEvent('h1', 'drop', { dataTransfer });
    await field(page, 'Number of clusters').fill('2');
    await button(page, 'Run').click();
    expect(await page.getByRole('alert').textContent()).toContain('--input distances');
    await field(page, 'The file holds').selectOption('Distances between individuals');
    await run(page);
    // For a, the means are 1 and 4.5, so the affinities are 2 − 1/4.5 and 1/4.5.
    expect((await expectSameAsCommand(page, file)).rows[0].certainty).toBeCloseTo(8 / 9, 8);
  });

  it('passes on the roles, scaling, missing cells and overrides as flags', async () => {
    const page = await open('playground.html');
    const lines = ['name;"a, b";code;c', 'p;1;1;2', 'q;2;1;1', 'r;;2;3', 's;8;2;9', 't;9;3;7', 'u;7;3;8'];
    const file = { name: "it's mine.csv", text: lines.join('\n') };
    await upload(page, file);
    await field(page, 'Role of name').selectOption('Leave out');
    await field(page, 'Role of code').selectOption('As categories');
    // The file is read again, and the roles must outlast that.
    await page.getByText('Was it read wrongly?').click();
    await field(page, 'The header row is').selectOption('Names');
    await field(page, 'Missing cells').selectOption('Skip incomplete rows');
    await field(page, 'Standardise numeric columns').check();
    await field(page, 'Number of clusters').fill('2');
    await field(page, 'Role of a, b').selectOption('Leave out');
    await run(page);
    const { method } = await expectSameAsCommand(page, file);
    expect(method).toMatchObject({ columns: ['code', 'c'], scale: true, missing: 'skip' });
    expect(method.source).toMatchObject({ id: false, header: true, categorical: ['code'] });
  });

  it.each([
    ['a ragged file', { name: 'ragged.csv', text: 'a,b\n1,2\n3,4\n5,6,7\n8,9\n1,3\n' }],
    ['an empty file', { name: 'empty.csv', text: '' }],
    ['too few rows for k', { name: 'short.csv', text: 'a,b\n1,2\n3,5\n9,4\n' }],
    ['a missing number', { name: 'gap.csv', text: 'a,b\n1,2\n3,\n9,4\n8,5\n2,2\n' }],
  ])("gives the command line's error for %s", async (_, file) => {
    const page = await open('playground.html');
    await upload(page, file);
    await button(page, 'Run').click();
    const shown = await page.getByRole('alert').textContent();
    expect(await runShownCommand(page, file)).toMatchObject({ status: 2, stderr: `${shown}\n` });
  });

  it('finds a column among hundreds', async () => {
    const page = await open('playground.html');
    const line = (cell) => Array.from({ length: 300 }, (_, column) => cell(column)).join(',');
    const rows = [1, 2, 3, 7, 8, 9].map((row) => line((column) => (row * (column + 1)) % 13));
    await upload(page, { name: 'wide.csv', text: [line((column) => `g${column}`), ...rows].join('\n') });
    await field(page, 'Find a column').fill('g299');
    await field(page, 'Role of g299').selectOption('Leave out');
    await run(page);
    expect(JSON.parse(await download(page, 'JSON')).method.columns).toHaveLength(299);
  });

  it('keeps markup in names and ids as text', async () => {
    const page = await open('playground.html');
    const [column, id] = ['<img src=x onerror=alert(1)>{{7*7}}', '</script><script>alert(2)</script>'];
    const text = `id,${column},y\n${id},1,2\nb,2,1\nc,8,9\nd,9,8\ne,5,1\nf,6,2\n`;
    await upload(page, { name: '<i>x.csv', text });
    await field(page, `Role of ${column}`).waitFor();
    await run(page);
    const report = page.frameLocator('iframe').locator('body.live');
    for (const name of [column, id, '<i>x.csv']) expect(await report.innerText()).toContain(name);
    expect(await page.locator('.playground').locator('img, script').count()).toBe(0);
    expect(await report.locator('#page').locator('img, script').count()).toBe(0);
  });

  it('shows progress, ends the worker on Cancel, and can then run again', async () => {
    const page = await open('playground.html');
    await upload(page, sample('votes-60.csv'));
    await field(page, 'Distance').selectOption('profile-regression');
    await field(page, 'chains').fill('1000');
    await field(page, 'sweeps').fill('10');
    await field(page, 'burnIn').fill('20000');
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
    await field(page, 'chains').fill('1');
    await run(page);
  });
});
