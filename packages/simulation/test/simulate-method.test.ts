import { fanny } from '@clustercert/baselines';
import { assess, ClustercertError } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { hierarchical, pam } from '@clustercert/partitioners';
import { silhouette } from '@clustercert/scorers';
import { describe, expect, it } from 'vitest';
import { generateData, simulate, simulateMethod, studyTables } from '../src/index.js';

const SHORT = { replicates: 4, scenarios: ['continuous-2'], threads: 1 };
const partitioner = (partition) => ({ name: 'mine', plugin: 'my-plugin', needs: 'distances', partition });
const giveUp = () => {
  throw new ClustercertError('fit-failed', 'It gave up.');
};

describe("a method of one's own", () => {
  it("gets the study's own figures when it is the study's own method", async () => {
    const own = await simulateMethod({ partitioner: hierarchical({ linkage: 'ward.D' }) }, SHORT);
    const { cells, exponents } = await simulate(SHORT);
    const { hybridSd, softMisclassification } = cells.find(({ table }) => table === '4');
    expect(own.cells[0]).toMatchObject({ method: 'euclidean-hierarchical', hybridSd, softMisclassification });
    expect(own.exponents.map(({ exponent }) => exponent)).toEqual(
      exponents.slice(0, 6).map(({ exponent }) => exponent),
    );
    expect(studyTables(own).map(({ rows }) => rows.length)).toEqual([6, 2]);
  });

  it('gets the mean of what assess gives on the generated data', async () => {
    let total = 0;
    for (let replicate = 1; replicate <= 4; replicate++) {
      const { rows, groups, k } = generateData('continuous-2', { replicate });
      const options = {
        dissimilarity: euclidean(),
        partitioner: pam(),
        scorer: silhouette(),
        k,
        truth: groups,
      };
      total += (await assess(rows, options)).summary.softMisclassification;
    }
    expect((await simulateMethod({}, SHORT)).cells[0].softMisclassification).toBeCloseTo(total / 4, 12);
  });

  it('has failed fits counted and left out', async () => {
    let calls = 0;
    const flaky = partitioner((...given) => (calls++ === 1 ? giveUp() : pam().partition(...given)));
    const { fits, warnings, cells } = await simulateMethod({ partitioner: flaky }, SHORT);
    expect(fits).toMatchObject([{ partitioner: 'mine', failed: 1 }]);
    expect(warnings).toEqual([expect.stringMatching(/in 1 replicate: .*It gave up/)]);
    expect(cells[0].softMisclassification).toBeCloseTo(0.2156, 1);
  });

  it('has nulls for a baseline that always fails, and a count for one that does not converge', async () => {
    const study = await simulateMethod(
      { baselines: [partitioner(giveUp), fanny({ maxIterations: 1 })] },
      SHORT,
    );
    expect(study.cells[2]).toMatchObject({ measure: 'mine', hybridMean: null, softMisclassification: null });
    expect(study.fits).toMatchObject([{ failed: 0 }, { failed: 4 }, { failed: 0, notConverged: 4 }]);
    expect(studyTables(study)[1].rows[2].slice(3)).toEqual(['-', '-', '-', '-']);
  });

  it('is named if it breaks its contract', async () => {
    const broken = partitioner(({ size }) => ({ labels: Array(size).fill(7) }));
    await expect(simulateMethod({ partitioner: broken }, SHORT)).rejects.toThrow(
      /"my-plugin" returned the label 7/,
    );
  });

  it('is refused if it is a bare partitioner', async () => {
    await expect(simulateMethod(hierarchical(), SHORT)).rejects.toThrow(/Name each part/);
  });

  it('is refused if two of its measures share a name', async () => {
    const baselines = [fanny(), fanny({ exponent: 1.5 })];
    await expect(simulateMethod({ baselines }, SHORT)).rejects.toThrow(/called "fanny"/);
  });
});
