import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dataPath } from '@clustercert/fixtures';
import { downloaded, type Page } from '@clustercert/fixtures/browser';
import { expect, onTestFinished } from 'vitest';

export interface TestFile {
  readonly name: string;
  readonly content: string | Uint8Array;
}

const bin = fileURLToPath(new URL('../../node_modules/.bin', import.meta.url));

export const sample = (name: string): TestFile => ({ name, content: readFileSync(dataPath(name)) });
export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const report = (page: Page) => page.frameLocator('iframe').locator('body.live');
export const done = (page: Page): Promise<void> =>
  page.getByRole('status').getByText('Done.').waitFor({ state: 'attached' });
export const download = async (page: Page, format: string): Promise<string> =>
  (await downloaded(page, () => button(page, `Download ${format}`).click())).text;

/** Node and Chromium may differ in the last digits of a power. */
export const rounded = (text: string): string =>
  text.replace(/\d+\.\d{8,}(?:e-\d+)?/g, (digits) => Number(digits).toFixed(7));

export const asUpload = ({ name, content }: TestFile) => ({
  name,
  mimeType: '',
  buffer: Buffer.from(content),
});

export async function upload(page: Page, ...files: TestFile[]): Promise<void> {
  await page.locator('.drop input').setInputFiles(files.map(asUpload));
  await page.locator('.file-name').getByText(files[0].name).waitFor();
  await button(page, 'Cancel').waitFor({ state: 'detached' });
}

export async function run(page: Page): Promise<void> {
  await button(page, 'Run').click();
  await done(page);
}

/** Runs a command in a shell, beside these files. */
export function runInShell(command: string, files: readonly TestFile[]): string {
  const cwd = mkdtempSync(join(tmpdir(), 'clustercert-playground-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  for (const { name, content } of files) writeFileSync(join(cwd, name), content);
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
  const { status, stdout, stderr } = spawnSync('bash', ['-c', command], { cwd, env, encoding: 'utf8' });
  expect(status, stderr).toBe(0);
  return stdout;
}

/** The page's JSON, once it is seen to be what its command writes. Only the wording of messages may differ. */
export async function expectSameAsCommand(page: Page, ...files: TestFile[]) {
  const command = `${await page.locator('#command').textContent()} --format json`;
  const [shown, written] = [await download(page, 'JSON'), runInShell(command, files)].map((text) =>
    JSON.parse(rounded(text), (key, value) =>
      key === 'message' ? '' : key === 'warnings' ? value.length : value,
    ),
  );
  expect(shown).toEqual(written);
  return shown;
}
