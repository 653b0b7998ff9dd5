import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { values } from '../../packages/fixtures/index.js';
import type { Folder } from './folder.js';

export const IRIS = values('iris') as { silhouette: { exponent: number; ambiguous: number[] } };

const MAIN_JOB =
  'score iris.csv --distance chord -k 3 --partitioner hierarchical:linkage=ward.D --truth species --target-rate 0.1';

const HAS_COMPILER = spawnSync('c++', ['--version']).status === 0;

/** Enough rows that a worker is worth starting. */
function largeTable(): string {
  const header = ['cluster', ...Array.from({ length: 20 }, (_, column) => `x${column}`)];
  const rows = Array.from({ length: 30_000 }, (_, row) =>
    header.map((_, column) => (column === 0 ? row % 4 : ((row % 4) + Math.sin(row * column)).toFixed(3))),
  );
  return [header, ...rows].join('\n');
}

/** What any installed copy of the command must do. `command` is its path, and `folder` is where it is run. */
export function testCommand(folder: Folder, command: string): void {
  const read = (name: string): string => readFileSync(join(folder.path, name), 'utf8');
  const watched = async (
    line: string,
    kernel = '',
  ): Promise<{ output: string; webAssembly: number; addons: number; fromWorkers: number }> => {
    const output = await folder.run(
      `env CLUSTERCERT_KERNEL=${kernel} node --import ./watch.mjs ${command} ${line} --format csv`,
    );
    return { output, ...JSON.parse(read('watched.json')) };
  };

  beforeAll(() => {
    folder.copy('packages/fixtures/data/iris.csv', 'iris.csv');
    folder.copy('scripts/outside/project/watch.mjs', 'watch.mjs');
    folder.copy('scripts/outside/project/slow-plugin.mjs', 'slow-plugin.mjs');
    writeFileSync(join(folder.path, 'large.csv'), largeTable());
  });

  it("does the main job, with R's numbers and a report", async () => {
    const { summary, rows } = JSON.parse(
      await folder.run(`${command} ${MAIN_JOB} --format json -o iris.html`),
    );
    expect(summary.exponent).toBeCloseTo(IRIS.silhouette.exponent, 6);
    const flagged = rows.filter((row: { ambiguous: boolean }) => row.ambiguous);
    expect(flagged.map(({ id }: { id: string }) => Number(id))).toEqual(IRIS.silhouette.ambiguous);
    expect(read('iris.html')).toMatch(/^<!doctype html>[\s\S]*versicolor[\s\S]*<\/html>/i);
  });

  it('finds the libraries that it loads on demand', async () => {
    const line =
      'compare iris.csv --truth species -k 3 --partitioner kmeans --distance ml-distance:name=chebyshev';
    expect(await folder.run(`${command} ${line} --with gaussian:model=EEE -o comparison.html`)).toContain(
      'gaussian',
    );
  });

  it('uses WebAssembly and a worker thread, and gets what one thread does', async () => {
    const two = await watched('score large.csv --labels cluster --threads 2', 'wasm');
    const one = await watched('score large.csv --labels cluster --threads 1', 'wasm');
    expect(two.addons).toBe(0);
    expect(two.webAssembly).toBeGreaterThan(0);
    expect(two.fromWorkers).toBeGreaterThan(0);
    expect(one.fromWorkers).toBe(0);
    expect(two.output === one.output).toBe(true);
  });

  it.runIf(HAS_COMPILER)('loads the packed native kernel, and gets what one thread does', async () => {
    const two = await watched('score large.csv --labels cluster --threads 2');
    const one = await watched('score large.csv --labels cluster --threads 1');
    expect(two.addons).toBe(1);
    expect(two.fromWorkers).toBe(0);
    expect(two.output === one.output).toBe(true);
  });

  it("runs a plugin's partitioner on a worker thread", async () => {
    const { fromWorkers } = await watched(
      'score iris.csv --truth species -k 3 --plugin slow-plugin.mjs --partitioner slow --calibrate stability --threads 2',
    );
    expect(fromWorkers).toBeGreaterThan(0);
  });
}
