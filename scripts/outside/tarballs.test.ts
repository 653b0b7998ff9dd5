import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { publint } from 'publint';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { hasChromium, launchChromium, visit } from '../../packages/fixtures/browser.js';
import { entryPoints, publishable, ROOT, readManifest } from '../workspaces.js';
import { IRIS, testCommand } from './command.js';
import { scratch } from './folder.js';

const home = scratch();
const project = home.folder('project');
const TSC = 'npx tsc --strict --module nodenext --target es2023 --types node';
const ANALYSIS = {
  exponent: expect.closeTo(IRIS.silhouette.exponent, 6),
  webAssembly: 1,
  report: '<!doctype html>',
};

beforeAll(async () => {
  await home.run('npm run --prefix "$ROOT" pack:all -- tarballs');
  const { devDependencies: ranges } = readManifest(ROOT);
  const tools = ['typescript', '@types/node', 'vite'].map((name) => `'${name}@${ranges?.[name]}'`);
  project.copy('scripts/outside/project');
  project.copy('packages/fixtures/data/iris.csv', 'iris.csv');
  writeFileSync(join(project.path, 'package.json'), '{ "type": "module" }');
  // Observable Plot's declarations need @types/d3, where skipLibCheck is off as it is here.
  await project.run(`npm install ../tarballs/*.tgz ${tools.join(' ')} @types/d3@7`);
});

describe('the tarballs', () => {
  it.each(publishable().map(({ manifest }) => [manifest.name, manifest.files ?? []] as const))(
    '%s is whole, and clean by publint',
    async (name, files) => {
      const pkgDir = join(project.path, 'node_modules', name);
      expect(readdirSync(pkgDir)).toEqual(expect.arrayContaining(['LICENSE', 'README.md', ...files]));
      expect(readFileSync(join(pkgDir, 'package.json'), 'utf8')).not.toContain('workspace:');
      expect((await publint({ pkgDir, pack: false, strict: true })).messages).toEqual([]);
    },
  );

  it('give every module, with types that check, and do the main job', async () => {
    const imports = publishable()
      .flatMap(entryPoints)
      .map(({ specifier }, at) => `export * as m${at} from '${specifier}';`);
    writeFileSync(join(project.path, 'all.ts'), imports.join('\n'));
    await project.run(`${TSC} --outDir built all.ts node.ts && node built/all.js`);
    expect(JSON.parse(await project.run('CLUSTERCERT_KERNEL=wasm node built/node.js'))).toEqual(ANALYSIS);
  });
});

describe('the command from the tarballs', () => testCommand(project, 'node_modules/.bin/clustercert'));

describe('a plugin outside the checkout', () => {
  it('can be the example, compiled, packed, installed and loaded by name', async () => {
    const source = project.folder('series');
    source.copy('apps/example-plugin/src', 'src');
    project.copy('apps/example-plugin/series.csv', 'series.csv');
    const manifest = readFileSync(join(ROOT, 'apps/example-plugin/package.json'), 'utf8');
    writeFileSync(
      join(source.path, 'package.json'),
      manifest.replaceAll('workspace:^', `^${readManifest(ROOT).version}`),
    );
    await project.run(
      `${TSC} --skipLibCheck --outDir series/dist series/src/index.ts && npm install --install-links ./series`,
    );
    const output =
      await project.run(`npx clustercert score series.csv --plugin clustercert-plugin-series --format json \
      --truth shape -k 3 --distance dtw --partitioner farthest-first --scorer neighbours`);
    expect(JSON.parse(output).summary.truth.misclassified).toBe(0);
  });

  it('can be made from an empty folder by following the guide', async () => {
    await home.run('bash -e "$ROOT/docs/snippets/plugin/create.sh"');
    const plugin = home.folder('clustercert-plugin-capped');
    plugin.copy('docs/snippets/plugin');
    plugin.copy('packages/fixtures/data/iris.csv', 'iris.csv');
    const output = await plugin.run('bash -e use.sh');
    expect(output).toMatch(
      /capped keeps the triangle inequality[\s\S]*fail 0\n[\s\S]*Method +capped:cap=2 distance/,
    );
  });
});

describe.runIf(hasChromium('the tarballs under Vite'))('the tarballs under Vite', () => {
  it.each(['preview', 'dev'])(
    'do the main job with WebAssembly, in a page and in a worker: %s',
    async (mode) => {
      if (mode === 'preview') expect(await project.run('npx vite build 2>&1')).not.toContain('externalized');
      const server = spawn(process.execPath, ['serve.js', mode], {
        cwd: project.path,
        stdio: ['pipe', 'pipe', 'inherit'],
      });
      const browser = await launchChromium();
      onTestFinished(async () => {
        server.kill();
        await browser.close();
      });
      const [address] = await once(server.stdout, 'data');
      const { page, problems } = await visit(browser, String(address).trim());
      const answer = await page
        .locator('output:not(:empty)')
        .textContent({ timeout: 120_000 })
        .catch(() => null);
      expect(problems).toEqual([]);
      expect(JSON.parse(String(answer))).toEqual([ANALYSIS, ANALYSIS]);
    },
  );
});
