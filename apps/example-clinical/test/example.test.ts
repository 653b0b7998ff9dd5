import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const output = execFileSync(process.execPath, [main], { encoding: 'utf8' });

const clusterWith = (symptoms) =>
  output.match(new RegExp(`^  (\\d): \\d+ patients.*; ${symptoms}$`, 'm'))?.[1];
const inflammatory = clusterWith('fever, rash, jointPain, swelling');
const respiratory = clusterWith('cough, wheeze, breathless, chestPain');
const digestive = clusterWith('nausea, cramps, bloating, weightLoss');

it('says first that its data are simulated', () => {
  expect(output).toMatch(/^SIMULATED DATA/);
});

it('finds the three subtypes that were simulated, with chains that agree', () => {
  expect([inflammatory, respiratory, digestive].sort()).toEqual(['1', '2', '3']);
  expect(output).toContain('chains agree');
});

it('lists the 8 of 150 patients below the 5% quantile', () => {
  expect(output.match(/, or else \d;/g)).toHaveLength(8);
});

it('shares the new patient between the two clusters whose symptoms they have', () => {
  const share = (cluster) => Number(output.match(new RegExp(`^  cluster ${cluster}: (\\d+)%$`, 'm'))[1]);
  expect(Math.min(share(inflammatory), share(respiratory))).toBeGreaterThan(share(digestive));
  expect(share(inflammatory) + share(respiratory)).toBeGreaterThan(80);
});

it('prints what the gallery shows', async () => {
  await expect(output).toMatchFileSnapshot('output.txt');
});
