import { createContext, toTable } from '@clustercert/core';
import { largestGap } from '@clustercert/fixtures';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mca, pca } from '../src/index.js';
import { gapUpToSign, normalRows, scoresOf } from './axes.js';

const counts = fc.array(fc.integer({ min: 1, max: 5 }), { minLength: 25, maxLength: 25 });

test.each([
  ['pca', pca(), (value) => value],
  ['mca', mca(), (value) => `level ${Math.round(value)}`],
])(
  '%s with weights gives the axes of the repeated rows, at any scale of the weights',
  async (_, reducer, toCell) => {
    expect(reducer.acceptsWeights).toBe(true);
    const property = fc.asyncProperty(
      counts,
      fc.integer(),
      fc.constantFrom(1, 0.37),
      async (copies, seed, scale) => {
        const rows = normalRows(25, 4, seed).map((row) => row.map(toCell));
        const table = toTable(rows);
        const values = Float64Array.from(copies, (count) => count * scale);
        const weighted = await reducer.fit(table, createContext(), {
          kind: scale === 1 ? 'counts' : 'sampling',
          values,
        });
        const repeated = await reducer.fit(
          toTable(rows.flatMap((row, at) => Array(copies[at]).fill(row))),
          createContext(),
        );
        expect(largestGap(weighted.explained, repeated.explained)).toBeLessThan(1e-12);
        expect(gapUpToSign(scoresOf(table, weighted), scoresOf(table, repeated))).toBeLessThan(1e-9);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 20 });
  },
);
