import { createRandom, matrixRow } from '@clustercert/core';
import { afterEach, expect, test, vi } from 'vitest';
import { createPointSet } from '../src/index.js';
import { createWardSearch } from '../src/internal.js';
import { NATIVE, useKernel } from './each-kernel.js';
import { directDistance, randomMatrix } from './pairwise.js';

afterEach(() => vi.restoreAllMocks());

function refuse() {
  throw new Error('No WebAssembly here.');
}

test.each([
  [1, true],
  [7, true],
  [7, false],
])(
  'in %i columns, squares stay the direct sums as rows move and leave (WebAssembly: %s)',
  (columns, wasm) => {
    if (!wasm) vi.spyOn(WebAssembly, 'Memory').mockImplementation(refuse);
    const random = createRandom(1);
    const points = { rows: 21, columns, values: new Float64Array(21 * columns).map(random.normal) };
    const direct = (i, j) =>
      matrixRow(points, i).reduce((sum, value, at) => sum + (value - matrixRow(points, j)[at]) ** 2, 0);
    const set = createPointSet(points);
    // The kernel writes into a page of WebAssembly memory.
    expect(set.squaresFrom(0).buffer.byteLength === 65_536).toBe(wasm);
    const left = [...Array(21).keys()];
    while (left.length > 1) {
      set.remove(left.splice(random.integer(left.length), 1)[0]);
      const moved = left[random.integer(left.length)];
      matrixRow(points, moved)[0] += 1;
      set.refresh(moved);
      expect([...set.members().toSorted()]).toEqual(left);
      expect([...set.squaresFrom(left[0])]).toEqual([...set.members()].map((row) => direct(left[0], row)));
      expect([...set.squaresFrom(moved, Int32Array.from(left))]).toEqual(
        left.map((row) => direct(moved, row)),
      );
    }
  },
);

test.each(NATIVE)(
  "%s: Ward's search finds the least heights as rows move, gain weight and leave",
  (kernel) => {
    useKernel(kernel);
    const random = createRandom(1);
    const points = randomMatrix(600, 3);
    const weights = new Float64Array(600).map(() => 0.1 + random.uniform());
    const between = directDistance(points);
    const search = createWardSearch(points, weights);
    const pick = () => search.members()[random.integer(search.members().length)];
    for (let count = 599; count > 1; count--) {
      search.remove(pick());
      const row = pick();
      matrixRow(points, row)[0] += 1;
      weights[row] += 1;
      search.refresh(row);
      if (count % 37 > 3) continue;
      const height = (other) => (between(row, other) ** 2 * weights[other]) / (weights[row] + weights[other]);
      const others = [...search.members()].filter((other) => other !== row);
      expect([...search.fromOne(row, 5)].reverse()).toEqual(
        others.sort((a, b) => height(a) - height(b)).slice(0, 5),
      );
    }
  },
);
