import { createContext } from '@clustercert/core';
import { logDeterminant } from '@clustercert/ordination/internal';
import { expect, test } from 'vitest';
import { agglomerate } from '../src/gaussian/agglomerate.js';
import { mergeCriterion } from '../src/gaussian/merge-cost.js';
import { groupedRows, toPoints } from './fits.js';

const total = (terms) => terms.reduce((sum, term) => sum + term, 0);

function crossProducts(rows) {
  return Float64Array.from(
    rows[0].flatMap((_, i) => rows[0].map((_, j) => total(rows.map((row) => row[i] * row[j])))),
  );
}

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
