import { readdirSync, readFileSync } from 'node:fs';
import { largestGap } from '@clustercert/fixtures';
import { expect, test } from 'vitest';
import { field, workspace } from './cli.js';

// The files in stored/ were written at format version 1. Never write them again: users hold such files.
const folder = new URL('./stored/', import.meta.url);
const cli = workspace(
  Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder))])),
);
cli.write('new.csv', 'id,dose,weight,site\nnew,4,70,north\n');

const mean = (numbers) => numbers.reduce((sum, number) => sum + number) / numbers.length;
const shares = (weights) => weights.map((weight) => weight / mean(weights) / weights.length);

/** Stored JSON, with its numbers allowed to move by rounding, and its release, file and wording left open. */
function stored(text) {
  return JSON.parse(text, (key, value) => {
    if (['version', 'source', 'reason'].includes(key)) return undefined;
    if (key === 'warnings') return expect.toSatisfy((warnings) => warnings.length >= value.length);
    return typeof value === 'number' ? expect.closeTo(value, 12) : value;
  });
}

const storedResult = () => stored(cli.read('result-v1.json'));

test('a version 1 Gower model predicts as a hand calculation does', () => {
  // Dose ranges over 8 and weight over 24. Row c has no weight.
  const a = mean([mean([4 / 8, 9 / 24, 0]), mean([3 / 8, 6 / 24, 0]), mean([2 / 8, 1])]);
  const b = mean([mean([1 / 8, 10 / 24, 1]), mean([3 / 8, 7 / 24, 1]), mean([4 / 8, 15 / 24, 0])]);
  const expected = shares([(1 + (b - a) / b) ** 2, (1 + (a - b) / b) ** 2]);
  expect(
    largestGap(field(cli.json('predict gower-model-v1.json new.csv'), 'probabilities'), [expected]),
  ).toBeLessThan(1e-12);
});

test('a version 1 model with scaling and a projection predicts as a hand calculation does', () => {
  // The five complete rows have variances 12.7 and 108.3, and two axes keep every distance.
  const to = (dose, weight) => Math.sqrt((dose - 4) ** 2 / 12.7 + (weight - 70) ** 2 / 108.3);
  const expected = shares([1 / mean([to(0, 61), to(1, 64)]), 1 / mean([to(5, 80), to(7, 77), to(8, 85)])]);
  expect(
    largestGap(field(cli.json('predict pca-model-v1.json new.csv'), 'probabilities'), [expected]),
  ).toBeLessThan(1e-12);
});

test('version 1 shards merge into the version 1 result', () => {
  expect(cli.json('merge shard-1-v1.json shard-2-v1.json')).toMatchObject(storedResult());
});

test("today's result has every field of a version 1 result", () => {
  expect(cli.json('score rows.csv --labels group --truth truth --exponent 2')).toMatchObject(storedResult());
});

test.each(cli.read('outputs-v1.jsonl').trim().split('\n').map(stored))(
  '$command gives every field that it gave at format version 1',
  ({ command, output }) => expect(cli.json(command)).toMatchObject(output),
);
