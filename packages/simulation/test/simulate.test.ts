import { describe, expect, it } from 'vitest';
import { simulate, studyTables } from '../dist/index.js';
import { compareWithR, describeCell, rerun } from '../scripts/reference.js';

const REPLICATES = 30;
const progress = [];
const study = await simulate({
  replicates: REPLICATES,
  threads: 1,
  onProgress: (step) => progress.push(step),
});

describe('a short run of the study', () => {
  it("has a cell for each of the paper's 94, in order", () => {
    const names = (cells) => cells.map((cell) => `${cell.table} ${describeCell(cell)}`);
    expect(study.cells).toHaveLength(94);
    expect(names(study.cells)).toEqual(names(rerun));
  });

  it("matches R's re-run, within a full run's tolerances widened for its fewer replicates", () => {
    // Simulation error grows as this square root. In a full run it takes up less than half of a tolerance.
    const widening = Math.sqrt(1000 / REPLICATES) / 2;
    for (const gap of study.cells.map(compareWithR)) {
      expect(gap.rateGap, gap.name).toBeLessThan(gap.rateTolerance * widening);
      expect(gap.sdGap, gap.name).toBeLessThan(gap.sdTolerance * widening);
    }
  });

  it("carries the paper's figures as fractions", () => {
    expect(study.cells[0].paper).toEqual({
      hybridMean: null,
      hybridSd: 0.15,
      softMisclassification: 0.1485,
      partitionDisagreement: 0.1485,
    });
  });

  it("finds exponents that give each target, near the paper's", () => {
    expect(study.exponents).toHaveLength(60);
    for (const { method, hybridSd, targetSd, exponent, paperExponent } of study.exponents) {
      expect(hybridSd).toBeCloseTo(targetSd, 6);
      // Under co-occurrence the hybrid's certainty has long tails, so few replicates say little of its spread.
      if (method !== 'cooccurrence') expect(Math.abs(Math.log2(exponent / paperExponent))).toBeLessThan(1);
    }
  });

  it('counts flat fits, and warns of them once', () => {
    const flat = study.fits.find(
      (fit) => `${fit.scenario} ${fit.method} ${fit.partitioner}` === 'binary-3 smd fanny',
    );
    expect(flat).toMatchObject({ flat: REPLICATES, failed: 0 });
    const warnings = study.warnings.filter((warning) => /^binary-3, smd.*close to 1\/3/.test(warning));
    expect(warnings).toEqual([expect.stringContaining(`in ${REPLICATES} replicates`)]);
  });

  it('is its own JSON, with no NaN', () => {
    expect(JSON.parse(JSON.stringify(study))).toStrictEqual(study);
  });

  it('has Figure 1, in which the first axis parts two groups and the hybrid lies between them', () => {
    expect(study.typicalData.map(({ points }) => points.length)).toEqual([41, 61, 41, 61]);
    const { points, axes } = study.typicalData[2];
    const xs = (group) => points.filter((point) => point.group === group).map(({ x }) => x - points[40].x);
    expect([axes[0], points[40].group]).toEqual(['PC1', 'hybrid']);
    expect(xs('1').every((x) => xs('2').every((other) => x * other < 0))).toBe(true);
  });

  it('has Figure 2, in which the larger exponent of each measure sends more hybrids to the ends', () => {
    expect(study.histograms.map(({ exponent }) => exponent)).toEqual([5, 0.8, 9, 1.5]);
    const ends = study.histograms.map(({ bins }) => bins[0].count + bins[19].count);
    expect([ends[0] > ends[1], ends[2] > ends[3]]).toEqual([true, true]);
  });

  it('reports progress up to the last replicate', () => {
    expect(progress).toContainEqual({
      stage: 'Simulating replicates',
      done: 4 * REPLICATES,
      total: 4 * REPLICATES,
    });
  });

  it('gives scenarios the same results without the others, and on two threads', async () => {
    const scenarios = ['continuous-3', 'binary-2'];
    const alone = await simulate({ replicates: REPLICATES, scenarios, threads: 2 });
    for (const part of ['cells', 'exponents', 'fits', 'typicalData']) {
      expect(alone[part]).toEqual(study[part].filter(({ scenario }) => scenarios.includes(scenario)));
    }
    expect(studyTables(alone).map(({ title }) => title.split('.')[0])).toEqual([
      'Table 1a',
      'Table 2b',
      'Table 3',
      'Table 4',
    ]);
  });

  it("prints every cell, with the paper's figure after ours", () => {
    const tables = studyTables(study);
    expect(tables.map(({ rows }) => rows.length)).toEqual([18, 18, 12, 12, 22, 12]);
    const { header, rows } = tables[0];
    const ours = (100 * study.cells[0].softMisclassification).toFixed(2);
    expect(rows[0].slice(0, 3)).toEqual(['mca-euclidean', 'silhouette', '0.9']);
    expect(rows[0].slice(header.indexOf('Rsm')).slice(0, 2)).toEqual([ours, '14.85']);
  });
});

describe('wrong requests', () => {
  it.each([
    [{ replicates: 1 }, /`replicates` must be a whole number, at least 2/],
    [{ replicates: 1e7 }, /Lower `replicates`/],
    [{ scenarios: ['binary'] }, /no scenario "binary"/],
    [{ scenarios: [] }, /No scenario is named/],
  ])('%j is refused', async (options, message) => {
    await expect(simulate(options)).rejects.toThrow(message);
  });

  it('a cancelled run stops', async () => {
    await expect(simulate({ signal: AbortSignal.abort() })).rejects.toMatchObject({ code: 'aborted' });
  });
});
