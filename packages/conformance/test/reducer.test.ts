import { describe } from 'vitest';
import { reducerChecks } from '../src/index.js';
import { misconduct, proveChecks } from './breaks.js';

const method = (change) => ({
  name: 'first',
  accepts: 'numeric',
  fit: async (table, context, weights) => ({
    axes: ['A1'],
    explained: [0.5],
    terms: [{ column: 'x1', center: 0, weights: [1] }],
    ...(await change(table, context, weights)),
  }),
});
const weighted = (weights) => ({ terms: [{ column: 'x1', center: 0, weights }] });
const weighing = (scale) => ({
  ...method((table, _, weights) => weighted([scale(table, weights)])),
  acceptsWeights: true,
});
const marking = (isMarked) => ({
  ...method(({ columns: [{ name, levels }] }) => ({
    terms: [{ column: name, levels, weights: levels.map((level, code) => [Number(isMarked(level, code))]) }],
  })),
  accepts: 'categorical',
});

describe('the checks of a reducer', () => {
  proveChecks(
    reducerChecks,
    [
      method(() => ({})),
      method(({ columns }) => weighted([Math.sign(columns[0].values[0] - 5)])),
      marking((level) => level === 'a'),
      weighing(({ size }, weights) => weights?.values.reduce((sum, value) => sum + value) ?? size),
    ],
    [
      ['finite place', /not finite/, method(() => weighted([]))],
      ['finite place', /axes are \[A,A\]/, method(() => ({ axes: ['A', 'A'] }))],
      ['share of the variance', /are \[50\]/, method(() => ({ explained: [50] }))],
      ['JSON', /weights is of type Float64Array/, method(() => weighted(Float64Array.of(1)))],
      ['order of the rows', /was expected/, method(({ columns }) => weighted([1 + columns[0].values[1]]))],
      ['categories are coded', /was expected/, marking((_, code) => code === 0)],
      ['equal weights', /was expected/, weighing((_, weights) => (weights ? 2 : 1))],
      ['repeated rows', /was expected/, weighing(({ size }) => size)],
      ...misconduct(
        (disturb) => method(async (table, context) => weighted([1 + (await disturb(table, context))])),
        (table) => table.columns[0].values.sort(),
      ),
    ],
  );
});
