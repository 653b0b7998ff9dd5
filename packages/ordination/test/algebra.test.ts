import { createMatrix } from '@clustercert/core';
import { largestGap } from '@clustercert/fixtures';
import fc from 'fast-check';
import { Matrix, SingularValueDecomposition } from 'ml-matrix';
import { expect, test } from 'vitest';
import { decompose, logDeterminant, singularVectors } from '../src/internal.js';
import { gapUpToSign, normalRows, toRows } from './axes.js';

const total = (terms) => terms.reduce((sum, term) => sum + term, 0);

function crossProducts(rows, weights = rows.map(() => 1)) {
  const products = (i) => rows[0].map((_, j) => total(rows.map((row, at) => weights[at] * row[i] * row[j])));
  return Float64Array.from(rows[0].flatMap((_, i) => products(i)));
}

test('eigenvalues descend, and their orthonormal axes rebuild the matrix, at any rank', async () => {
  const sizes = fc.integer({ min: 1, max: 12 });
  const property = fc.asyncProperty(sizes, sizes, fc.integer(), async (rank, size, seed) => {
    const matrix = crossProducts(normalRows(rank, size, seed).map((row) => row.map(Math.round)));
    const { values, axes } = await decompose(matrix, size);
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
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test('a scatter of fewer rows than columns is always singular, and one of more is not', () => {
  for (let seed = 0; seed < 300; seed++) {
    expect(logDeterminant(crossProducts(normalRows(11, 12, seed)), 12)).toBe(Number.NEGATIVE_INFINITY);
  }
  expect(logDeterminant(Float64Array.of(4, 2, 2, 3), 2)).toBeCloseTo(Math.log(8), 14);
});

test.each([
  [30, 6],
  [6, 30],
])('the singular vectors of %i rows by %i columns are ml-matrix’s', async (rows, columns) => {
  const data = normalRows(rows, columns);
  const matrix = createMatrix(rows, columns);
  matrix.values.set(data.flat());
  const { left, values } = await singularVectors(matrix, async () => {}, 4);
  const full = new SingularValueDecomposition(new Matrix(data), { autoTranspose: true });
  expect(largestGap(values, full.diagonal.slice(0, 4))).toBeLessThan(1e-12);
  expect(
    gapUpToSign(
      toRows(left),
      full.leftSingularVectors.to2DArray().map((row) => row.slice(0, 4)),
    ),
  ).toBeLessThan(1e-12);
});
