import { createContext } from '@clustercert/core';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { leadingEigenpairs } from '../src/algebra/eigenpairs.js';
import { gapUpToSign, normalRows } from './axes.js';

test('the iterative solver matches a full decomposition, with fewer products than the matrix has rows', async () => {
  const data = new Matrix(normalRows(60, 250));
  const matrix = data.transpose().mmul(data);
  const full = new EigenvalueDecomposition(matrix, { assumeSymmetric: true });
  let products = 0;
  const multiply = (vector) => {
    products++;
    return Float64Array.from(matrix.mmul(Matrix.columnVector(vector)).getColumn(0));
  };
  const pairs = await leadingEigenpairs({ size: 250, trace: matrix.trace(), multiply }, 3, createContext());
  expect(pairs).toHaveLength(3);
  for (const [rank, { share, vector }] of pairs.entries()) {
    expect(share * matrix.trace()).toBeCloseTo(full.realEigenvalues[249 - rank], 8);
    const expected = full.eigenvectorMatrix.getColumn(249 - rank).map((value) => [value]);
    expect(
      gapUpToSign(
        Array.from(vector, (value) => [value]),
        expected,
      ),
    ).toBeLessThan(1e-8);
  }
  expect(products).toBeLessThan(250);
});
