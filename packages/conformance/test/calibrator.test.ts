import { ClustercertError, createMatrix } from '@clustercert/core';
import { describe, expect, it } from 'vitest';
import { calibratorChecks } from '../src/index.js';
import { excuses, misconduct, proveChecks } from './breaks.js';

const method = (change, declared = {}) => ({
  name: 'two',
  calibrate: async (input, context) => ({ exponent: 2, ...(await change(input, context)) }),
  ...declared,
});
const plain = method(() => ({}));

function even({ rows, k }, total = 1) {
  const shares = createMatrix(rows.length, k);
  shares.values.fill(total / k);
  return shares;
}

const blending = (predict, state = { total: 1 }) =>
  method((input) => ({ blend: { shares: even(input), weight: 0.5 }, state }), { predict });
const totalWeight = ({ labels, weights }) =>
  weights?.values.reduce((sum, value) => sum + value) ?? labels.length;
const weighing = (exponent) => method((input) => ({ exponent: exponent(input) }), { acceptsWeights: true });

describe('the checks of a calibrator', () => {
  proveChecks(
    calibratorChecks,
    [
      plain,
      { ...blending((input) => even(input, input.state.total)), shardable: true },
      method((input) => ({ blend: { shares: even(input, 0), weight: 1 } })),
      method(({ truth }) => ({ exponent: truth.length }), { needs: ['truth'] }),
      weighing(totalWeight),
    ],
    [
      ['declares what', /needs is \["labels"\]/, { ...plain, needs: ['labels'] }],
      ['declares what', /only when it is given truth/, method(({ truth }) => ({ exponent: truth.length }))],
      [
        'declares what',
        /only when it is given recluster/,
        method(({ recluster }, context) => recluster([], context)),
      ],
      ['finite exponent', /exponent is 0/, method(() => ({ exponent: 0 }))],
      ['finite exponent', /exponent is undefined/, { name: 'two', calibrate: () => 2 }],
      [
        'finite exponent',
        /identical rows.*Infinity/,
        method(({ affinities }) => ({ exponent: 1 / Math.min(...affinities.values) })),
      ],
      ['any blend', /weight is 50/, method((input) => ({ blend: { shares: even(input), weight: 50 } }))],
      ['any blend', /sum to 3/, method((input) => ({ blend: { shares: even(input, 3), weight: 1 } }))],
      ['any blend', /shares hold -/, method((input) => ({ blend: { shares: even(input, -1), weight: 1 } }))],
      ['JSON', /details.loss is NaN/, method(() => ({ details: { loss: Number.NaN } }))],
      ['JSON', /state is of type Map/, method(() => ({ state: new Map() }))],
      ['new rows', /rows: 5/, blending(({ labels, k }) => even({ rows: labels, k }))],
      [
        'new rows',
        /after saving/,
        blending((input) => even(input, input.state.length ?? 0), Float64Array.of(1)),
      ],
      ['new rows', /two new rows/, blending(({ distances, rows }) => distances.between(rows[0], rows[1]))],
      [
        'each shard',
        /exponent is 8, where 44/,
        method(({ rows }) => ({ exponent: rows.length + 1 }), { shardable: true }),
      ],
      [
        'each shard',
        /exponent is NaN/,
        method(({ rows }) => ({ exponent: rows.length / rows.length }), { shardable: true }),
      ],
      ['equal weights', /exponent is 3, where 2/, weighing(({ weights }) => (weights ? 3 : 2))],
      ['repeated rows', /exponent is 43, where/, weighing(({ labels }) => labels.length)],
      ...misconduct(
        (disturb) => method(async (input, context) => ({ exponent: 1 + (await disturb(input, context)) })),
        ({ affinities }) => affinities.values.fill(1),
      ),
    ],
  );

  it('says which checks do not apply to one that gives only an exponent', async () => {
    expect(Object.values(await excuses(calibratorChecks(plain)))).toEqual([
      'not applicable: it gives no blend',
      'not applicable: it has no predict',
      'not applicable: it never calls context.progress on this data',
    ]);
  });

  it('passes nothing for one that refuses all data', async () => {
    const checks = calibratorChecks(method(() => Promise.reject(new ClustercertError('fit-failed', 'No.'))));
    expect(Object.keys(await excuses(checks))).toHaveLength(checks.length);
  });
});
