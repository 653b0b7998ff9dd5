import { lca } from '@clustercert/baselines';
import {
  assess,
  ClustercertError,
  createContext,
  createRandom,
  type Partitioner,
  toTable,
} from '@clustercert/core';
import { manhattan, smd } from '@clustercert/distances';
import { largestGap, records, values } from '@clustercert/fixtures';
import { hierarchical, kmeans, pam } from '@clustercert/partitioners';
import { silhouette } from '@clustercert/scorers';
import { describe, expect, it, vi } from 'vitest';
import { adjustedRand } from '../src/choice/stability.js';
import { type Candidate, type Choice, chooseK, NO_CLUSTERS, suggestK } from '../src/index.js';
import { blobs, EUCLIDEAN, iris, noise, repeated, three } from './cases.js';

const inR = values('selection') as {
  gap: { gap: number[]; error: number[] }[];
  manhattan: { silhouette: number; calinskiHarabasz: number }[];
  rand: number;
};
const QUICK = { ...EUCLIDEAN, k: { to: 5 }, references: 3, subsamples: 2 };
const column = ({ candidates }: Choice, name: keyof Candidate): number[] =>
  candidates.map((candidate) => candidate[name] as number);

describe('the criteria', () => {
  it("equal scikit-learn 1.2.1's silhouette_score and calinski_harabasz_score for Ward's clusters", async () => {
    const choice = await chooseK(iris, { ...QUICK, scale: true, partitioner: hierarchical() });
    const silhouettes = [0.5770346019475988, 0.4466890410285909, 0.4006363159855973, 0.3305872629523054];
    const ratios = [240.24566522437962, 222.7191638221536, 201.2514543140406, 192.68128271764135];
    expect(largestGap(column(choice, 'meanSilhouette'), silhouettes)).toBeLessThan(1e-9);
    expect(largestGap(column(choice, 'calinskiHarabasz'), ratios)).toBeLessThan(1e-9);
  });

  it("equal R's on Manhattan distances", async () => {
    const choice = await chooseK(iris, { ...QUICK, scale: true, dissimilarity: manhattan() });
    expect(
      largestGap(
        column(choice, 'meanSilhouette'),
        inR.manhattan.map((fit) => fit.silhouette),
      ),
    ).toBeLessThan(1e-9);
    expect(
      largestGap(
        column(choice, 'calinskiHarabasz'),
        inR.manhattan.map((fit) => fit.calinskiHarabasz),
      ),
    ).toBeLessThan(1e-9);
  });

  it.each([1, 2] as const)(
    "give clusGap's gap at power %i, within three sampling errors",
    async (gapPower) => {
      const references = 60;
      const choice = await chooseK(iris, { ...QUICK, scale: true, references, gapPower });
      const expected = inR.gap[gapPower - 1];
      for (const { k, gap, gapError } of choice.candidates) {
        const error = expected.error[k - 1];
        expect(Math.abs(Number(gap) - expected.gap[k - 1])).toBeLessThan(
          3 * error * Math.sqrt(1 / references + 1 / 500),
        );
        expect(Math.abs(Number(gapError) / error - 1)).toBeLessThan(
          3 * Math.sqrt(1 / (2 * references) + 1 / 1000),
        );
      }
    },
  );

  it("measure stability by mclust's adjusted Rand index", async () => {
    const [one, other] = [Int32Array.of(0, 0, 0, 1, 1, 2, 2, 2, 2), Int32Array.of(1, 1, 0, 0, 0, 2, 2, 2, 0)];
    expect(adjustedRand(one, other, 3)).toBeCloseTo(inR.rand, 12);
    expect((await chooseK(three, QUICK)).candidates[1]).toMatchObject({ k: 3, stability: 1, smallest: 20 });
  });

  it('give with counts the result of the repeated rows', async () => {
    const counts = three.map((_, row) => 1 + (row % 3));
    const { method: _, ...expected } = await chooseK(repeated(three, counts), QUICK);
    expect(await chooseK(three, { ...QUICK, counts })).toMatchObject(expected);
  });

  it('weigh rows as assess does', async () => {
    const weights = three.map((_, row) => 1 + (row % 4));
    const { summary } = await assess(three, {
      ...EUCLIDEAN,
      weights,
      partitioner: pam(),
      k: 4,
      scorer: silhouette(),
    });
    const { candidates } = await chooseK(three, { ...QUICK, weights });
    expect(candidates[2].meanSilhouette).toBeCloseTo(summary.meanSilhouette as number, 12);
    expect(candidates[2].sizes).toEqual(summary.clusters.map(({ size }) => size));
  });
});

describe('the suggestion', () => {
  it.each([
    ['unequal spacings in many columns', [[0], [10], [60], [60, 12]], [25], 40],
    [
      'unequal sizes',
      [
        [0, 0],
        [12, 0],
        [0, 14],
      ],
      [90, 15, 30],
      2,
    ],
    ['one column', [[0], [10], [30]], [30], 1],
    ['ten clusters', Array.from({ length: 10 }, (_, at) => [12 * (at % 4), 12 * (at >> 2)]), [15], 2],
  ])('is right on well-separated clusters: %s', async (_, centres, sizes, columns) => {
    expect((await suggestK(blobs(centres, sizes, columns), EUCLIDEAN)).suggested).toBe(centres.length);
  });

  it('does not count a split on one yes-or-no item as a cluster', async () => {
    const random = createRandom(4);
    const rows = Array.from({ length: 150 }, (_, row) =>
      Array.from({ length: 10 }, () => (row + Number(random.uniform() < 0.04)) % 2),
    );
    expect((await suggestK(rows, EUCLIDEAN)).suggested).toBe(2);
  });

  it('is 1 with no evidence of clusters, and keeps the best k of 2 or more', async () => {
    const { suggested, best, warnings } = await suggestK(
      noise(50, 4, (random) => random.normal()),
      EUCLIDEAN,
    );
    expect([suggested, warnings[0]]).toEqual([1, NO_CLUSTERS]);
    expect(best).toBeGreaterThan(1);
  });

  it('is the same from suggestK as from chooseK, which says when the rules disagree', async () => {
    const choice = await chooseK(iris, QUICK);
    expect(choice).toMatchObject(await suggestK(iris, { ...EUCLIDEAN, k: QUICK.k }));
    expect(choice).toMatchObject({
      suggested: 3,
      picks: { silhouette: 2, calinskiHarabasz: 3 },
      disagree: true,
    });
    expect((await chooseK(three, QUICK)).disagree).toBe(false);
  });
});

describe('chooseK', () => {
  it('takes precomputed distances, and partitioners of coordinates or tables', async () => {
    const { size, between } = await manhattan().prepare(toTable(three), createContext());
    expect((await chooseK({ size, between }, { ...QUICK, dissimilarity: undefined })).suggested).toBe(3);
    expect((await chooseK(three, { ...QUICK, partitioner: kmeans() })).suggested).toBe(3);
    const votes = records('votes-60.csv', ['party']);
    const choice = await chooseK(votes, {
      ...QUICK,
      k: { to: 3 },
      dissimilarity: smd(),
      partitioner: lca({ starts: 2 }),
    });
    expect(choice.best).toBe(2);
    expect(column(choice, 'gap').every(Number.isFinite)).toBe(true);
  });

  it('grows one tree for every k', async () => {
    const ward = hierarchical();
    const [partition, partitionEach] = [vi.fn(ward.partition), vi.fn(ward.partitionEach)];
    await suggestK(three, { ...EUCLIDEAN, partitioner: { ...ward, partition, partitionEach } });
    expect([partition.mock.calls.length, partitionEach.mock.calls.length]).toEqual([0, 1]);
  });

  it('gives flows that add up to the sizes on both sides', async () => {
    const { candidates, flows } = await chooseK(three, QUICK);
    const total = (keep: (flow: (typeof flows)[number]) => boolean): number =>
      flows.filter(keep).reduce((sum, { rows }) => sum + rows, 0);
    const { k, sizes } = candidates[2];
    expect(sizes.map((_, at) => total(({ fromK, from }) => fromK === k && from === at + 1))).toEqual(sizes);
    expect(sizes.map((_, at) => total(({ toK, to }) => toK === k && to === at + 1))).toEqual(sizes);
  });

  it('cuts the range to the distinct rows, and gives null where a criterion is infinite', async () => {
    const choice = await chooseK(
      repeated(
        [
          [0, 0],
          [1.3, 7],
          [50, 2],
        ],
        [10, 10, 10],
      ),
      QUICK,
    );
    expect(choice.candidates.at(-1)).toMatchObject({
      k: 3,
      calinskiHarabasz: null,
      gap: null,
      meanSilhouette: 1,
    });
    expect(choice.suggested).toBe(3);
    expect(choice.warnings).toContain('The largest k tried is 3, because the data has 3 distinct rows.');
    expect(JSON.parse(JSON.stringify(choice))).toEqual(choice);
  });

  it('works on three rows', async () => {
    expect(await chooseK([[0], [1], [5]], QUICK)).toMatchObject({
      suggested: 1,
      best: 2,
      candidates: [{ stability: null }],
    });
  });

  it('leaves out a k that the partitioner cannot reach', async () => {
    const partitioner: Partitioner = {
      name: 'shy',
      needs: 'distances',
      partition(distances, k, context) {
        if (k === 4) throw new ClustercertError('fit-failed', 'No fit.');
        return pam().partition(distances, k, context);
      },
    };
    const choice = await chooseK(three, { ...QUICK, partitioner });
    expect([column(choice, 'k'), choice.warnings]).toEqual([[2, 3, 5], ['Left out k = 4. No fit.']]);
  });

  it('samples past sampleSize, and says so', async () => {
    expect((await chooseK(three, { ...QUICK, sampleSize: 60 })).sampled).toBe(false);
    const choice = await chooseK(three, { ...QUICK, sampleSize: 59 });
    expect(choice).toMatchObject({ suggested: 3, sampled: true, rows: { total: 60, clustered: 59 } });
    expect(choice.warnings[0]).toContain('sample of 59 rows out of 60');
  });

  it.each([
    [{ k: { from: 1 } }, 'invalid-k'],
    [{ k: { from: 60, to: 70 } }, 'invalid-k'],
    [{ k: 3 }, 'invalid-option'],
    [{ references: 1 }, 'invalid-option'],
    [{ labels: [] }, 'invalid-option'],
  ])('refuses %j', async (options, code) => {
    await expect(chooseK(three, { ...QUICK, ...(options as object) })).rejects.toMatchObject({ code });
  });

  it('reports progress, and stops when cancelled', async () => {
    const controller = new AbortController();
    const onProgress = ({ stage }: { stage: string }): void => {
      if (stage === 'Drawing the gap statistic') controller.abort();
    };
    await expect(chooseK(three, { ...QUICK, signal: controller.signal, onProgress })).rejects.toMatchObject({
      code: 'aborted',
    });
  });
});
