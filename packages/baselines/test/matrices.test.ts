import { createContext } from '@clustercert/core';
import { largestGap } from '@clustercert/fixtures';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { agglomerate } from '../src/gaussian/agglomerate.js';
import { logDeterminant } from '../src/gaussian/cholesky.js';
import { decompose } from '../src/gaussian/eigen.js';
import { mergeCriterion } from '../src/gaussian/merge-cost.js';
import { groupedRows, toPoints } from './fits.js';

const total = (terms) => terms.reduce((sum, term) => sum + term, 0);

function crossProducts(rows, weights = rows.map(() => 1)) {
  const products = (i) => rows[0].map((_, j) => total(rows.map((row, at) => weights[at] * row[i] * row[j])));
  return Float64Array.from(rows[0].flatMap((_, i) => products(i)));
}

test('eigenvalues descend, and their orthonormal axes rebuild the matrix, at any rank', () => {
  const sizes = fc.integer({ min: 1, max: 12 });
  const property = fc.property(sizes, sizes, fc.integer(), (rank, size, seed) => {
    const matrix = crossProducts(groupedRows(rank, size, 1, 0, seed).map((row) => row.map(Math.round)));
    const { values, axes } = decompose(matrix, size);
    const rows = Array.from(values, (_, at) => [...axes.subarray(at * size, (at + 1) * size)]);
    expect([...values]).toEqual([...values].sort((a, b) => b - a));
    expect(largestGap(crossProducts(rows, [...values]), matrix)).toBeLessThan(1e-11);
    expect(
      largestGap(
        crossProducts(rows),
        matrix.map((_, at) => Number(at % (size + 1) === 0)),
      ),
    ).toBeLessThan(1e-13);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a scatter of fewer rows than columns is always singular, and one of more is not', () => {
  for (let seed = 0; seed < 300; seed++) {
    expect(logDeterminant(crossProducts(groupedRows(11, 12, 1, 0, seed)), 12)).toBe(Number.NEGATIVE_INFINITY);
  }
  expect(logDeterminant(Float64Array.of(4, 2, 2, 3), 2)).toBeCloseTo(Math.log(8), 14);
});

test.each([2, 12])('agglomeration on %i columns merges as a search of every pair does', async (columns) => {
  const rows = groupedRows(30, columns, 3, 2).map((row) =>
    row.map((value) => value / (columns === 2 ? 1 : 8)),
  );
  const alpha = total(rows.flat().map((value) => value ** 2)) / (30 * columns);
  const term = (members) => {
    const size = members.length;
    const mean = rows[0].map((_, at) => total(members.map((row) => rows[row][at])) / size);
    const scatter = crossProducts(members.map((row) => rows[row].map((value, at) => value - mean[at])));
    const trace = total(mean.map((_, at) => scatter[at * (columns + 1)]));
    return (
      size * Math.log(Math.exp(logDeterminant(scatter, columns)) / size ** columns + (trace + alpha) / size)
    );
  };
  let groups = rows.map((_, row) => [row]);
  while (groups.length > 2) {
    const merges = groups.flatMap((first, at) =>
      groups
        .slice(at + 1)
        .map((second) => ({ first, second, cost: term([...first, ...second]) - term(first) - term(second) })),
    );
    const { first, second } = merges.reduce((best, merge) => (merge.cost < best.cost ? merge : best));
    groups = groups
      .filter((group) => group !== second)
      .map((group) => (group === first ? [...first, ...second] : group));
  }
  expect(await agglomerate(mergeCriterion(toPoints(rows), false), 30, 2, createContext())).toEqual(groups);
});
