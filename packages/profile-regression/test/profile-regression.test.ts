import { createContext, selectRows, toCondensed, toTable } from '@clustercert/core';
import { largestGap, records, values } from '@clustercert/fixtures';
import { describe, expect, it } from 'vitest';
import { profileRegression } from '../src/index.js';
import plugin from '../src/plugin.js';
import { COVARIATES, toRecords } from './enumeration.js';

const QUICK = { sweeps: 50, burnIn: 10, chains: 1 };
const votes = toTable(records('votes-60.csv', ['party']));

async function prepare(rows, options = QUICK) {
  const warnings = [];
  const context = createContext({ threads: 1 }, warnings);
  const distances = await profileRegression(options).prepare(toTable(rows), context);
  return { pairs: await toCondensed(distances, context, ''), details: distances.details, warnings };
}

describe('profile regression', () => {
  it("gives PReMiuM's long-run dissimilarities for 60 rows of votes, and says that its chains agree", async () => {
    const { pairs, details, warnings } = await prepare(votes, { sweeps: 10_000 });
    const { longRun } = values('votes-60-cooccurrence');
    const meanGap = pairs.reduce((sum, pair, at) => sum + Math.abs(pair - longRun[at]), 0) / pairs.length;
    expect(meanGap).toBeLessThan(0.005);
    // PReMiuM's own figure for rows 46 and 50 is 0.05 from the limit on which exact Gibbs samplers agree.
    expect(largestGap(pairs, longRun)).toBeLessThan(0.05 + 0.02);
    expect(details).toMatchObject({ converged: true, disputedPairs: 0 });
    expect(warnings).toEqual([]);
  });

  it('warns when chains are too short to agree', async () => {
    const { details, warnings } = await prepare(votes, { sweeps: 3, burnIn: 0 });
    expect(details.converged).toBe(false);
    expect(warnings).toEqual([expect.stringMatching(/4 chains .* disagree.*sweeps and burnIn/)]);
  });

  it('makes no claim of agreement for one chain', async () => {
    expect((await prepare(votes)).details).not.toHaveProperty('converged');
  });

  it('is offered as a plugin, and declares its outcome', () => {
    expect(plugin().methods[0].definition.name).toBe('profile-regression');
    expect(profileRegression({ outcome: 'y' }).auxiliary).toEqual(['y']);
  });

  it('reads the outcome among the auxiliary columns, in any units', async () => {
    const outcome = [1, 2, 8, 9, 3, 7];
    const withOutcome = (change) => ({
      ...toTable(toRecords(COVARIATES)),
      auxiliary: [{ kind: 'numeric', name: 'y', values: Float64Array.from(outcome, change) }],
    });
    const run = async (rows) => (await prepare(rows, { ...QUICK, outcome: 'y' })).pairs;
    const expected = await run(toRecords(COVARIATES, outcome));
    expect(await run(withOutcome((value) => value))).toEqual(expected);
    expect(await run(withOutcome((value) => 1e9 - 3 * value))).toEqual(expected);
  });

  it('gives no prior weight to a level that no row has', async () => {
    const rows = toRecords(COVARIATES);
    const selected = selectRows(toTable(rows), Int32Array.of(0, 1, 2, 3, 4));
    expect((await prepare(selected)).pairs).toEqual((await prepare(rows.slice(0, 5))).pairs);
  });
});

describe('awkward input', () => {
  it('refuses a continuous covariate by name', async () => {
    await expect(prepare(records('iris.csv'))).rejects.toThrow(
      /35 distinct values and looks continuous.*`exclude: /,
    );
  });

  it('warns of whole numbers with many values, and of text with few repeats', async () => {
    const rows = Array.from({ length: 30 }, (_, row) => ({
      age: 40 + (row % 12),
      name: `n${row}`,
      code: row % 3,
    }));
    const { warnings } = await prepare(rows);
    expect(warnings).toEqual([
      expect.stringContaining('"age" has 12'),
      expect.stringContaining('"name" has 30'),
    ]);
  });

  it('names a row with no covariate at all', async () => {
    const { warnings } = await prepare(records('votes.csv', ['party']));
    expect(warnings).toEqual([expect.stringContaining('row "249"')]);
  });

  it.each([
    ['absent', null, /there is no "y"/],
    ['constant', [1, 1, 1, 1, 1, null], /1 distinct value\./],
    ['wholly missing', Array(6).fill(null), /0 distinct values/],
    ['of three categories', [...'abcabc'], /3 categories: "a", "b", "c"/],
  ])('refuses an outcome that is %s', async (_, outcome, message) => {
    await expect(prepare(toRecords(COVARIATES, outcome), { outcome: 'y' })).rejects.toThrow(message);
  });

  it('refuses an outcome with no covariates', async () => {
    await expect(prepare([{ y: 0 }, { y: 1 }], { outcome: 'y' })).rejects.toThrow(/1 covariate/);
  });

  it('refuses sweeps that would not fit, before it starts', async () => {
    await expect(prepare(votes, { sweeps: 1e9 })).rejects.toMatchObject({ code: 'too-large' });
  });
});

it('refuses weights before it samples', async () => {
  const weights = { kind: 'counts', values: Float64Array.of(1, 2, 3) } as const;
  const attempt = profileRegression().prepare(toTable([['a'], ['b'], ['a']]), createContext(), weights);
  await expect(attempt).rejects.toThrow(/profile-regression.*`counts`/);
});
