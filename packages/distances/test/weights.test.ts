import { selectRows, toTable } from '@clustercert/core';
import { records } from '@clustercert/fixtures';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gower, smd } from '../src/index.js';
import { context } from './prepare.js';

const penguins = records('penguins.csv', ['species']).filter((_, row) => row % 23 === 0);
const [fresh, ...rows] = penguins;

test.each([gower(), gower({ ordinal: [Object.keys(fresh)[1], 'year'] }), smd()])(
  '$name with counts learns what it learns from the repeated rows, for new rows too',
  async (method) => {
    const counts = fc.array(fc.integer({ min: 1, max: 4 }), {
      minLength: rows.length,
      maxLength: rows.length,
    });
    const property = fc.asyncProperty(counts, async (values) => {
      const sources = values.flatMap((count, row) => Array(count).fill(row));
      const weighted = await method.prepare(toTable(rows), context, {
        kind: 'counts',
        values: Float64Array.from(values),
      });
      const repeated = await method.prepare(toTable(sources.map((row) => rows[row])), context);
      // The new row takes its levels from a table that begins with the old ones.
      const added = selectRows(toTable([...rows, fresh]), Int32Array.of(rows.length));
      const [actual, expected] = await Promise.all(
        [weighted, repeated].map((one) => one.extend(added, context)),
      );
      sources.push(rows.length);
      expect(sources.map((i) => sources.map((j) => actual.between(i, j)))).toEqual(
        sources.map((_, i) => sources.map((_, j) => expected.between(i, j))),
      );
    });
    expect(method.acceptsWeights).toBe(true);
    await fc.assert(property, { seed: 1, numRuns: 10 });
  },
);
