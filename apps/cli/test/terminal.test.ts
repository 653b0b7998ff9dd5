import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { createProgressBar } from '../src/terminal/progress-bar.js';
import { BIN, workspace } from './cli.js';

const table = (rows) =>
  `x,y,group\n${Array.from({ length: rows }, (_, row) => `${row % 997},${row % 89},${row % 4}\n`).join('')}`;
const cli = workspace({ 'small.csv': table(5000), 'large.csv': table(600_000), 'older.csv': 'older' });
const start = (command) => spawn(process.execPath, [BIN, ...command.split(' ')], { cwd: cli.folder });

function drawn(isTTY, updates) {
  let [time, screen] = [0, ''];
  const write = (chunk) => {
    screen += chunk;
  };
  const bar = createProgressBar({ isTTY, write }, () => time);
  for (const [at, done] of updates) {
    time = at;
    bar.update({ stage: 'Working', done, total: 100 });
  }
  bar.clear();
  return screen;
}

test('short work shows no progress', () => {
  expect(
    drawn(true, [
      [0, 0],
      [400, 100],
    ]),
  ).toBe('');
});

test('a terminal gets a bar with the time left, which is then wiped', () => {
  expect(
    drawn(true, [
      [0, 0],
      [2000, 25],
    ]),
  ).toBe(`\rWorking ${'█'.repeat(6)}${'░'.repeat(18)} 25%, 6 s left\x1b[K\r\x1b[K`);
});

test('a log gets a plain line now and then', () => {
  expect(
    drawn(false, [
      [0, 0],
      [4000, 2],
      [5000, 3],
    ]),
  ).toBe('Working: 2%, 3 min left\n');
});

test('a long exact job mentions --sample, and Ctrl-C ends it cleanly', async () => {
  const before = readdirSync(cli.folder);
  const child = start('score large.csv --labels group --threads 2 -o older.csv');
  let said = '';
  child.stderr.on('data', (chunk) => {
    said += chunk;
    if (said.includes('--sample') && !child.killed) child.kill('SIGINT');
  });
  expect(await once(child, 'close')).toEqual([130, null]);
  expect(said).toMatch(/Cancelled\.\n$/);
  expect(cli.read('older.csv')).toBe('older');
  expect(readdirSync(cli.folder)).toEqual(before);
});

test('a reader that leaves early causes a quiet exit', async () => {
  const child = start('score small.csv --labels group --format csv');
  child.stdout.once('data', () => child.stdout.destroy());
  const [said, ending] = await Promise.all([text(child.stderr), once(child, 'close')]);
  expect(said).not.toMatch(/error/i);
  expect(ending).toEqual([0, null]);
});

test('help and the list of methods succeed', () => {
  expect(cli.succeed('score --help')).toMatch(/--target-rate[\s\S]*Examples:/);
  expect(cli.succeed('methods')).toMatch(/hierarchical[\s\S]*linkage=.*/);
  expect(cli.json('methods').methods).toContainEqual(
    expect.objectContaining({ kind: 'partitioner', name: 'fanny' }),
  );
});
