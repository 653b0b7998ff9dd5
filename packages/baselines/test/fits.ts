import { createContext, createRandom, matrixRow, toMatrix, toTable } from '@clustercert/core';
import { largestGap, records, values } from '@clustercert/fixtures';
import { expect } from 'vitest';

export const reference = values('baselines');

export const sets = {
  ...reference.sets,
  iris: records('iris.csv', ['species']).map(Object.values),
  penguins: records('penguins.csv', ['species', 'island', 'sex', 'year'])
    .map(Object.values)
    .filter((row) => !row.includes(null)),
  votes: records('votes-60.csv', ['party']).map(Object.values),
};

export const toPoints = (rows) => toMatrix(toTable(rows));

/** A partition, with its memberships as arrays and the warnings that it gave. */
export async function run(partitioner, input, k, options = {}) {
  const warnings = [];
  const found = await partitioner.partition(input, k, createContext({ threads: 1, ...options }, warnings));
  const rows = Array.from(found.labels, (_, row) => [...matrixRow(found.memberships, row)]);
  return { ...found, rows, warnings };
}

/** The fixtures keep every fifth row. */
export const everyFifth = (rows) => rows.filter((_, row) => row % 5 === 0);

const orders = (k) =>
  k === 0
    ? [[]]
    : orders(k - 1).flatMap((order) => Array.from({ length: k }, (_, at) => order.toSpliced(at, 0, k - 1)));

/** The largest difference in a membership, under the best numbering of the clusters. */
export function membershipGap(actual, expected) {
  const gap = (order) =>
    largestGap(
      actual.map((row) => order.map((at) => row[at])),
      expected,
    );
  return Math.min(...orders(expected[0].length).map(gap));
}

/** Memberships are probabilities, labels are the likeliest clusters, and details survive JSON. */
export function expectSound({ rows, labels, details }) {
  for (const [at, row] of rows.entries()) {
    expect(Math.min(...row)).toBeGreaterThanOrEqual(0);
    expect(row.reduce((sum, value) => sum + value)).toBeCloseTo(1, 12);
    expect(row[labels[at]]).toBe(Math.max(...row));
  }
  expect(JSON.stringify(details)).not.toContain('null');
}

/** Row i is in group i mod k, which is shifted in every kth column. */
export function groupedRows(rows, columns, k, shift, seed = 1) {
  const random = createRandom(seed);
  return Array.from({ length: rows }, (_, row) =>
    Array.from({ length: columns }, (_, at) => random.normal() + (row % k === at % k ? shift : 0)),
  );
}

/** The labels as digits, numbered from 1 by first appearance. */
export function spell(labels) {
  const order = [...new Set(labels)];
  return Array.from(labels, (label) => order.indexOf(label) + 1).join('');
}
