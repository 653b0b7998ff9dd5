import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dataPath } from '@clustercert/fixtures';
import { afterAll, expect } from 'vitest';

export const BIN = fileURLToPath(new URL('../bin/clustercert.js', import.meta.url));

export const IRIS =
  'iris.csv --distance chord -k 3 --partitioner hierarchical:linkage=ward.D --truth species';

/** A scratch folder that holds the public data and `files`, with ways to run the command there. */
export function workspace(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'clustercert-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  const write = (name, text) => writeFileSync(path(name), text);
  for (const name of ['iris.csv', 'penguins.csv', 'votes.csv', 'votes-60.csv', 'votes-60_z.txt'])
    copyFileSync(dataPath(name), path(name));
  for (const [name, text] of Object.entries(files)) write(name, text);
  const run = (command, input) =>
    spawnSync(process.execPath, [BIN, ...command.split(' ')], {
      cwd: folder,
      input,
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
  const succeed = (command, input) => {
    const { status, stdout, stderr } = run(command, input);
    expect(status, stderr).toBe(0);
    return stdout;
  };
  return {
    folder,
    path,
    write,
    run,
    succeed,
    read: (name) => readFileSync(path(name), 'utf8'),
    json: (command, input) => JSON.parse(succeed(`${command} --format json`, input)),
    /** The one line with which the command refuses. */
    refusal(command) {
      const { status, stdout, stderr } = run(command);
      expect({ status, stdout, stderr }).toEqual({
        status: 2,
        stdout: '',
        stderr: expect.stringMatching(/^error: .*\n$/),
      });
      return stderr;
    },
  };
}

export const field = (result, name) => result.rows.map((row) => row[name]);

export const B_CSV = 'x,group\n0,A\n1,A\n5,B\n7,B\n';
export const B_WIDTHS = [5 / 6, 4 / 5, 5 / 9, 9 / 13];
