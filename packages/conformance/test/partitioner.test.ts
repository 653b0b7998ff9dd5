import { createMatrix, partitionSubsample } from '@clustercert/core';
import { describe, expect, it } from 'vitest';
import { partitionerChecks } from '../src/index.js';
import { excuses, failures, misconduct, proveChecks } from './breaks.js';

/** Clusters around the first row and, one by one, the rows farthest from those chosen. */
function spread({ size, between }, k) {
  const rows = Array.from({ length: size }, (_, row) => row);
  const medoids = [0];
  const reach = (row) => medoids.map((medoid) => between(row, medoid));
  const nearest = (row) => Math.min(...reach(row));
  while (medoids.length < k)
    medoids.push(rows.reduce((far, row) => (nearest(row) > nearest(far) ? row : far)));
  return { medoids, labels: rows.map((row) => reach(row).indexOf(nearest(row))) };
}

const method = (change, declared = {}) => ({
  name: 'spread',
  needs: 'distances',
  async partition(distances, k, context) {
    const found = spread(distances, k);
    return { ...found, ...(await change(found, k, distances, context)) };
  },
  ...declared,
});
const plain = method(() => ({}));
const shares =
  (own, other) =>
  ({ labels }, k) => {
    const memberships = createMatrix(labels.length, k);
    memberships.values.fill(other(k));
    for (const [row, label] of labels.entries()) memberships.values[row * k + label] = own;
    return { memberships };
  };
const crisp = shares(1, () => 0);
const repeat = (input, k, subsamples, context) =>
  Promise.all(subsamples.map((subsample) => partitionSubsample(plain, input, k, subsample, context)));
const each = (input, ks) => ks.map((k) => spread(input, k));
/** `into` says how many clusters it really makes. */
const weighing = (into) => ({
  ...plain,
  acceptsWeights: true,
  partition: (distances, k, _, weights) => spread(distances, into(distances, k, weights)),
});
const alternate = ({ labels }, k) => ({ labels: labels.map((_, row) => row % k) });

describe('the checks of a partitioner', () => {
  proveChecks(
    partitionerChecks,
    [
      plain,
      method(crisp, { soft: true }),
      { ...plain, repeat },
      { ...plain, repeat: async () => undefined },
      { ...plain, partitionEach: each },
      weighing((_, k) => k),
    ],
    [
      ['declares that it needs', /needs is matrix/, { ...plain, needs: 'matrix' }],
      [
        'labels every row',
        /label 2 when k was 2/,
        method(({ labels }) => ({ labels: labels.map((label) => label + 1) })),
      ],
      ['labels every row', /42 labels for 43/, method(({ labels }) => ({ labels: labels.slice(1) }))],
      ['labels every row', /one cluster/, method(({ labels }) => ({ labels: labels.fill(0) }))],
      ['medoid', /is not in cluster/, method(({ medoids }) => ({ medoids: medoids.reverse() }))],
      ['JSON', /details.cost is NaN/, method(() => ({ details: { cost: Number.NaN } }))],
      ['declares soft', /compare will not offer/, method(crisp)],
      ['sum to 1', /gave no memberships/, { ...plain, soft: true }],
      [
        'sum to 1',
        /sum to 2/,
        method(
          shares(2, () => 0),
          { soft: true },
        ),
      ],
      [
        'sum to 1',
        /larger membership/,
        method(
          shares(0, (k) => 1 / (k - 1)),
          { soft: true },
        ),
      ],
      ['clear groups', /to the groups/, method(alternate)],
      [
        'between alone',
        /labels change/,
        method((found, k, { condensed }) => condensed && alternate(found, k)),
      ],
      [
        'in repeat',
        /subsample 0/,
        { ...plain, repeat: async (...given) => (await repeat(...given)).reverse() },
      ],
      ['in partitionEach', /1 partitions for 3/, { ...plain, partitionEach: (input) => each(input, [2]) }],
      [
        'in partitionEach',
        /differ for k = 2/,
        { ...plain, partitionEach: (...given) => each(...given).reverse() },
      ],
      [
        'in partitionEach',
        /with counts/,
        { ...weighing((_, k, weights) => (weights ? 2 : k)), partitionEach: each },
      ],
      ['equal weights', /were expected/, weighing((_, k, weights) => (weights ? 2 : k))],
      ['repeated rows', /were expected/, weighing(({ size }, k) => (size > 43 ? 2 : k))],
      ...misconduct(
        (disturb) =>
          method(async (_, __, distances, context) => ({
            details: { cost: await disturb(distances, context) },
          })),
        (distances) => distances.condensed.sort(),
      ),
    ],
  );

  it('says "not applicable" of fast paths that are absent or decline, and of cancelling with no progress', async () => {
    expect(
      Object.values(await excuses(partitionerChecks({ ...plain, repeat: async () => undefined }))),
    ).toEqual([
      'not applicable: it never calls context.progress on this data',
      'not applicable: its repeat declines',
      'not applicable: it offers no partitionEach',
    ]);
  });

  it("asks for the author's k, and for no particular clusters, in the author's data", async () => {
    const asked = new Set();
    const checks = partitionerChecks(
      method((_, k) => void asked.add(k)),
      {
        data: Array.from({ length: 20 }, (_, row) => [row ** 2]),
        k: 5,
      },
    );
    expect(await failures(checks)).toEqual({});
    expect([...asked]).toEqual([2, 5]);
  });
});
