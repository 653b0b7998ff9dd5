import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { entryPoints, publishable, ROOT } from '../workspaces.js';

/** Bundles a module for browsers, where a `node:` import is an error. Code loaded on demand is counted in. */
async function bundle(contents: string): Promise<{ code: string; inputs: string[] }> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: join(ROOT, 'apps/cli') },
    absWorkingDir: ROOT,
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    code: outputFiles[0].text,
    inputs: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0),
  };
}

describe('a bundle of assess, euclidean, pam and silhouette', async () => {
  const { code, inputs } = await bundle(`
    export { assess } from '@clustercert/core';
    export { euclidean } from '@clustercert/distances';
    export { pam } from '@clustercert/partitioners';
    export { silhouette } from '@clustercert/scorers';`);

  it('holds no third-party library, no plotting code and no other partitioner', () => {
    expect(inputs.filter((file) => /node_modules|packages\/report|kmeans|hierarchical/.test(file))).toEqual(
      [],
    );
  });

  it('is under 35 kB gzipped', () => {
    expect(gzipSync(code).length).toBeLessThan(35_000);
  });

  it('works', async () => {
    const { assess, euclidean, pam, silhouette } = await import(
      `data:text/javascript,${encodeURIComponent(code)}`
    );
    const methods = { dissimilarity: euclidean(), partitioner: pam(), scorer: silhouette() };
    const { rows } = await assess([[0], [1], [10], [12]], { ...methods, k: 2 });
    expect(rows[0].silhouette).toBeCloseTo((11 - 1) / 11, 12);
  });
});

it('a bundle of kmeans does hold ml-kmeans, so a library cannot slip by unseen', async () => {
  const { inputs } = await bundle("export { kmeans } from '@clustercert/partitioners';");
  expect(inputs.join()).toContain('node_modules/ml-kmeans');
});

describe.each(publishable().flatMap(entryPoints))('$specifier', ({ specifier, file }) => {
  const everything = (): Promise<unknown> => bundle(`export * as all from ${JSON.stringify(file)};`);
  if (specifier.endsWith('/node'))
    it('is for Node only', () => expect(everything()).rejects.toThrow(/"node:/));
  else it('reaches no node: import in a browser', () => expect(everything()).resolves.toBeDefined());
});
