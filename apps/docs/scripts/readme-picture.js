// Photographs the top of the paper's iris report as docs/public/report.png. It needs Chromium on PATH.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** @type {(path: string) => string} */
const fromRoot = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));

const cwd = mkdtempSync(join(tmpdir(), 'clustercert-picture-'));
try {
  copyFileSync(fromRoot('packages/fixtures/data/iris.csv'), join(cwd, 'iris.csv'));
  // `npm run` puts the built command on PATH.
  execFileSync('bash', ['-e', fromRoot('docs/snippets/gallery/iris.sh')], { cwd });
  execFileSync(
    'chromium',
    [
      '--headless',
      // The sandbox refuses to start under root, and the page is our own.
      '--no-sandbox',
      '--disable-gpu',
      '--disable-background-networking',
      '--hide-scrollbars',
      `--user-data-dir=${join(cwd, 'profile')}`,
      '--window-size=1100,676',
      '--force-device-scale-factor=1.5',
      `--screenshot=${fromRoot('docs/public/report.png')}`,
      'iris.html',
    ],
    { cwd, stdio: 'pipe' },
  );
} finally {
  rmSync(cwd, { recursive: true });
}
