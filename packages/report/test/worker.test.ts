import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { hasChromium } from '@clustercert/fixtures/browser';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { headlineNumbers, reportOpener } from './pages.js';

const WORKER = `
  import { assess } from '@clustercert/core';
  import { silhouette } from '@clustercert/scorers';
  import * as report from '../src/index.js';
  globalThis.report = report;
  const points = [0, 1, 5, 7];
  const distances = { size: 4, between: (i, j) => Math.abs(points[i] - points[j]) };
  assess(distances, { labels: ['A', 'A', 'B', 'B'], scorer: silhouette() }).then(report.assessmentReport).then(postMessage, reportError);
`;

describe.runIf(hasChromium('reports made in a worker'))('in a browser', () => {
  const open = reportOpener();

  test('a worker, which has no DOM, writes a report that runs in a sandboxed frame, with none of the code of simulation or selection', async () => {
    const { outputFiles, metafile } = await build({
      stdin: { contents: WORKER, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
      bundle: true,
      metafile: true,
      write: false,
    });
    expect(
      Object.keys(metafile.inputs).filter((file) => /packages\/(simulation|selection)\//.test(resolve(file))),
    ).toEqual([]);
    const page = await open('<!doctype html><iframe sandbox="allow-scripts"></iframe>');
    await page.evaluate(async (source) => {
      const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
      document.querySelector('iframe').srcdoc = await new Promise((done, reject) => {
        worker.onmessage = ({ data }) => done(data);
        worker.onerror = ({ message }) => reject(new Error(message));
      });
    }, outputFiles[0].text);
    const frame = page.frameLocator('iframe');
    await frame.locator('body.live').waitFor();
    // The silhouettes are 5/6, 4/5, 5/9 and 9/13, and with two clusters certainty is (1 + s) / 2.
    expect(await headlineNumbers(frame)).toEqual(['0.860', '0', '2', '0']);
  });
});
