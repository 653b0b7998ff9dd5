import { createRandom, matrixRow } from '@clustercert/core';
import { afterEach, expect, test, vi } from 'vitest';
import { createPointSet } from '../src/index.js';
import { KERNELS, useKernel } from './each-kernel.js';

afterEach(() => vi.restoreAllMocks());

function refuse() {
  throw new Error('No WebAssembly here.');
}

test.each([...KERNELS, 'javascript'].flatMap((kernel) => [1, 7].map((columns) => [kernel, columns])))(
  '%s: in %i columns, squares stay the direct sums as rows move and leave',
  (kernel, columns) => {
    useKernel(kernel === 'javascript' ? 'wasm' : kernel);
    if (kernel === 'javascript') vi.spyOn(WebAssembly, 'Memory').mockImplementation(refuse);
    const random = createRandom(1);
    const points = { rows: 21, columns, values: new Float64Array(21 * columns).map(random.normal) };
    const direct = (i, j) =>
      matrixRow(points, i).reduce((sum, value, at) => sum + (value - matrixRow(points, j)[at]) ** 2, 0);
    const set = createPointSet(points);
    // WebAssembly writes into a page of its own memory.
    expect(set.squaresFrom(0).buffer.byteLength === 65_536).toBe(kernel === 'wasm');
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
