import { describe, expect, it } from 'vitest';
import { applies, demand, toChecks } from '../src/check.js';
import { excuses } from './breaks.js';

const trials = () => [1, 2].map((input) => ({ label: `trial ${input}`, input }));
const checksOf = (rule) => toChecks('it', trials, { holds: rule });

describe('a check that does not apply', () => {
  it('tells the test runner to skip it, and why', async () => {
    const checks = checksOf(() => applies(false, 'it has no sums'));
    expect(await excuses(checks)).toEqual({ 'it holds': 'not applicable: it has no sums' });
  });

  it('resolves to nothing under a runner that cannot skip', async () => {
    const [{ run }] = checksOf(() => applies(false, 'it has no sums'));
    expect([await run(), await run({})]).toEqual([undefined, undefined]);
  });

  it('counts as run if it applies to any trial', async () => {
    expect(await excuses(checksOf((input) => applies(input === 2, 'never')))).toEqual({});
    const [{ run }] = checksOf((input) => demand(applies(input === 2, 'never'), 'broken'));
    await expect(run()).rejects.toThrow('fails on trial 2: broken');
  });
});

it('run shows no parameter, which Jest and Mocha would take for a callback', () => {
  expect(checksOf(() => {})[0].run).toHaveLength(0);
});
