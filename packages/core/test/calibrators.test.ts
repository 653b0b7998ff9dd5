import { largestGap } from '@clustercert/fixtures';
import { describe, expect, test, vi } from 'vitest';
import {
  assess,
  assessShard,
  createCatalog,
  createModel,
  defineMethod,
  loadModel,
  merge,
  predict,
  quantile,
  reassess,
  toProbabilities,
} from '../src/index.js';
import { replay } from '../src/internal.js';
import builtIn from '../src/plugin.js';
import {
  B,
  clouds,
  equalWidths,
  failure,
  field,
  line,
  matrixOf,
  reciprocal,
  straightLine,
  toy,
} from './toys.js';

const { rows, labels } = clouds({ size: 45 });
const plain = (value) => JSON.parse(JSON.stringify(value));
const calibrator = (body) =>
  defineMethod({ kind: 'calibrator', name: 'mine', description: '', create: () => body });

/** Gives all of each row's share to the cluster of its nearest member. */
function nearestShares({ rows, distances, labels, k }) {
  const members = [...labels.keys()].filter((row) => labels[row] >= 0);
  const values = new Float64Array(rows.length * k);
  for (const [at, row] of rows.entries()) {
    const [nearest] = members
      .filter((other) => other !== row)
      .sort((a, b) => distances.between(row, a) - distances.between(row, b));
    values[at * k + labels[nearest]] = 1;
  }
  return { rows: rows.length, columns: k, values };
}
const nearest = {
  calibrate: (input) => ({
    exponent: 2,
    blend: { shares: nearestShares(input), weight: 0.25 },
    details: { looked: 1 },
    state: [7],
  }),
};

const catalogOf = (...more) =>
  createCatalog([
    builtIn(),
    {
      name: 'toys',
      contract: 1,
      methods: [
        { kind: 'dissimilarity', name: 'straight-line', create: () => straightLine },
        { kind: 'scorer', name: 'reciprocal', create: () => reciprocal },
        ...more,
      ],
    },
  ]);

const shardsOf = async (options, count = 3) =>
  plain(
    await Promise.all(
      Array.from({ length: count }, (_, at) =>
        assessShard(rows, { ...toy, labels, ...options, shard: { index: at + 1, count } }),
      ),
    ),
  );

describe("a third party's calibrator", () => {
  test('has its shares blended in as a hand calculation does', async () => {
    const result = await assess(B.rows, { ...toy, labels: B.labels, calibrate: calibrator(nearest)() });
    // Row 1 is 1 from its own cluster and 6 from the other.
    expect(result.rows[0].certainty).toBeCloseTo(0.75 * (36 / 37) + 0.25, 14);
    expect(result.summary).toMatchObject({ exponent: 2, exponentSource: 'mine' });
    expect(result.method).toMatchObject({
      calibrate: 'mine',
      calibrator: { name: 'mine', details: { looked: 1 } },
    });
    expect(result.rows[0]).not.toHaveProperty('stability');
  });

  test.each([true, false])(
    'gives one result whole and in shards, with shardable %s and no plugin at the merge',
    async (shardable) => {
      const calibrate = calibrator({ ...nearest, shardable })();
      const options = { calibrate, truth: labels };
      const whole = plain(await assess(rows, { ...toy, labels, ...options }));
      const shards = await shardsOf(options);
      expect(plain(await merge(shards))).toEqual(whole);
      expect(plain(await merge(shards, { calibrate }))).toEqual(whole);
      expect((await merge(shards, { exponent: 2 })).method).not.toHaveProperty('calibrator');
    },
  );

  test('that reads distances cannot be added at the merge', async () => {
    await expect(merge(await shardsOf({}), { calibrate: calibrator(nearest)() })).rejects.toMatchObject(
      failure('invalid-shard', /when you make the shards/),
    );
  });

  test('that wrongly claims to be shardable is caught at the merge', async () => {
    const calibrate = calibrator({ shardable: true, calibrate: ({ rows }) => ({ exponent: 1 + rows[0] }) })();
    await expect(merge(await shardsOf({ calibrate }))).rejects.toMatchObject(
      failure('invalid-shard', /disagree/),
    );
  });

  test('is carried by a saved model, and is handed its state', async () => {
    const seen = vi.fn(nearestShares);
    const factory = calibrator({ ...nearest, predict: seen });
    const model = createModel(await assess(B.rows, { ...toy, labels: B.labels, calibrate: factory() }));
    const result = await predict(loadModel(plain(model), catalogOf(factory)), line(2));
    // The new row is 1.5 from A and 4 from B.
    expect(result.rows[0].certainty).toBeCloseTo(0.75 * (16 / 18.25) + 0.25, 14);
    expect(seen.mock.calls[0][0].state).toEqual([7]);
    expect(() => loadModel(plain(model), catalogOf())).toThrow(/no calibrator "mine"/);
  });

  test('stays through reassess, and the slider replays it', async () => {
    const result = await assess(rows, { ...toy, labels, calibrate: calibrator(nearest)() });
    expect(field(await reassess(result, { ambiguousBelow: 0.5 }), 'certainty')).toEqual(
      field(result, 'certainty'),
    );
    const sharper = calibrator({ calibrate: (input) => ({ ...nearest.calibrate(input), exponent: 5 }) })();
    expect(replay(result, { exponent: 5 }).summary).toEqual(
      (await reassess(result, { calibrate: sharper })).summary,
    );
  });

  test('is handed the true groups and a way to recluster when it declares the need', async () => {
    const calibrate = vi.fn(async ({ recluster, rows }, context) => ({
      exponent: 1,
      details: { again: [...(await recluster([{ rows, seed: 1 }], context))[0]] },
    }));
    const needy = calibrator({ needs: ['truth', 'recluster'], calibrate })();
    const options = { ...toy, partitioner: equalWidths, k: 2, calibrate: needy };
    const result = await assess(B.rows, { ...options, truth: ['x', null, 'y', 'y'] });
    expect([...calibrate.mock.calls[0][0].truth]).toEqual([0, -1, 1, 1]);
    expect(result.method.calibrator.details.again).toEqual([0, 0, 1, 1]);
    await expect(assess(B.rows, options)).rejects.toMatchObject(
      failure('invalid-option', /needs true groups/),
    );
  });

  const even = matrixOf(Array(4).fill([0.5, 0.5]));
  test.each([
    ['a bare number', () => 3, /finite exponent above 0/],
    ['an exponent of 0', () => ({ exponent: 0 }), /finite exponent above 0/],
    ['a weight over 1', () => ({ exponent: 1, blend: { shares: even, weight: 2 } }), /from 0 to 1/],
    [
      'too few shares',
      () => ({ exponent: 1, blend: { shares: matrixOf([[1, 0]]), weight: 1 } }),
      /not a matrix/,
    ],
    [
      'shares that sum to 2',
      () => ({ exponent: 1, blend: { shares: matrixOf(Array(4).fill([1, 1])), weight: 1 } }),
      /sums to 2/,
    ],
    ['a state that is not JSON', () => ({ exponent: 1, state: 1n }), /a state that cannot/],
    ['changed affinities', ({ affinities }) => ({ exponent: ++affinities.values[0] }), /changed its input/],
  ])('is blamed for %s', async (_, calibrate, message) => {
    await expect(
      assess(B.rows, { ...toy, labels: B.labels, calibrate: calibrator({ calibrate })() }),
    ).rejects.toMatchObject(failure('method-failed', message));
  });
});

describe('the built-in calibrators', () => {
  const options = { ...toy, partitioner: equalWidths, k: 3, truth: labels };

  test.each([
    ['exponent:value=3', { exponent: 3 }],
    ['target-rate:rate=0.3', { targetRate: 0.3 }],
    ['truth', { calibrate: 'labels' }],
    ['stability:subsamples=5', { calibrate: 'stability', subsamples: 5, subsampleFraction: 0.8 }],
  ])('%s from a catalog gives the result of its options', async (spec, tuning) => {
    const calibrate = catalogOf().create('calibrator', spec);
    expect(plain(await assess(rows, { ...options, calibrate }))).toEqual(
      plain(await assess(rows, { ...options, ...tuning })),
    );
  });

  test('a name that core does not know points to the package that has it', async () => {
    await expect(assess(rows, { ...options, calibrate: 'consensus' })).rejects.toMatchObject(
      failure('invalid-option', /@clustercert\/calibrators/),
    );
  });

  test('a true group with no cluster is named, and is not counted among the separated rows', async () => {
    const result = await assess(line(0, 1, 2, 10, 11, 12, 13, 14), {
      ...toy,
      labels: [...'AAABBBBB'],
      truth: [...'xxxyyyzz'],
      calibrate: 'truth',
    });
    expect(result.summary.truth.misclassified).toBe(2);
    expect(result.warnings).toEqual([
      expect.stringMatching(/no cluster is matched to "z".*2 rows/),
      expect.stringMatching(/^The 6 rows .* perfectly separated/),
    ]);
  });

  test('a row that no subsample held has no stability, and keeps its fitted probabilities', async () => {
    const held = new Set();
    const repeat = async (_input, _k, subsamples) => {
      for (const row of subsamples.flatMap(({ rows }) => [...rows])) held.add(row);
    };
    const result = await assess(rows, {
      ...options,
      partitioner: { ...equalWidths, repeat },
      calibrate: 'stability',
      subsamples: 2,
      subsampleFraction: 0.5,
    });
    expect(held.size).toBeLessThan(rows.length);
    expect(field(result, 'stability').map((share) => share !== null)).toEqual(
      rows.map((_, row) => held.has(row)),
    );
    const fitted = await reassess(result, { exponent: result.summary.exponent });
    for (const row of rows.keys())
      if (!held.has(row)) expect(result.rows[row].probabilities).toEqual(fitted.rows[row].probabilities);
    const { affinities, votes, probabilities } = result.scores;
    expect(
      largestGap(
        [...toProbabilities(affinities, result.summary.exponent, votes).values],
        [...probabilities.values],
      ),
    ).toBe(0);
  });

  test('a model saved after stability has the threshold of the unblended certainties that predict gives', async () => {
    const result = await assess(rows, { ...options, calibrate: 'stability' });
    const unblended = await reassess(result, { exponent: result.summary.exponent });
    const threshold = quantile(Float64Array.from(field(unblended, 'certainty')).sort(), 0.05);
    expect(threshold).not.toBeCloseTo(result.summary.threshold, 3);
    expect(
      (
        await predict(
          createModel(result),
          line(0).map(() => [0, 0]),
        )
      ).summary.threshold,
    ).toBe(threshold);
  });

  test('reassess changes the subsamples of a stability calibration, and keeps its other setting', async () => {
    const stable = { ...options, calibrate: 'stability', subsampleFraction: 0.6 };
    const again = await reassess(await assess(rows, stable), { subsamples: 10 });
    expect(plain(again)).toEqual(plain(await assess(rows, { ...stable, subsamples: 10 })));
  });

  test('reassess under another scorer does not cluster the subsamples again', async () => {
    const partition = vi.fn(equalWidths.partition);
    const result = await assess(rows, {
      ...options,
      partitioner: { ...equalWidths, partition },
      calibrate: 'stability',
      subsamples: 4,
    });
    await reassess(result, { scorer: { ...reciprocal, name: 'other' } });
    expect(partition).toHaveBeenCalledTimes(5);
  });
});
