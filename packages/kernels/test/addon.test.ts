import { spawnSync } from 'node:child_process';
import { describe, expect, test, vi } from 'vitest';
import { euclideanDistances, kernelInUse } from '../src/index.js';
import { ADDON, KERNELS, NATIVE, useKernel } from './each-kernel.js';
import { randomMatrix } from './pairwise.js';

const HAS_COMPILER =
  process.platform !== 'win32' && spawnSync(process.env.CXX || 'c++', ['--version']).status === 0;

test.runIf(HAS_COMPILER)('where there is a compiler, the addon was built and loads', () => {
  expect(NATIVE.at(-1)).toBe('portable');
});

test('the fastest kernel is the default', () => {
  useKernel('');
  expect(kernelInUse().name).toBe(
    ['avx512', 'avx2', 'portable', 'wasm'].find((name) => KERNELS.includes(name)),
  );
});

test.each(KERNELS)('CLUSTERCERT_KERNEL=%s runs that kernel and no other', (kernel) => {
  useKernel(kernel);
  const spies = NATIVE.map((name) => vi.spyOn(ADDON[name], 'block'));
  const rows = Int32Array.of(0, 1, 2);
  euclideanDistances(randomMatrix(3, 2)).block(rows, rows, new Float64Array(9));
  expect(NATIVE.filter((_, at) => spies[at].mock.calls.length > 0)).toEqual(
    kernel === 'wasm' ? [] : [kernel],
  );
  expect(kernelInUse().name).toBe(kernel);
  vi.restoreAllMocks();
});

test('a kernel that is not available is refused, with those that are', () => {
  useKernel('avx1024');
  expect(kernelInUse).toThrow(
    expect.objectContaining({
      code: 'invalid-option',
      message: expect.stringMatching(/avx1024.*Unset it.*wasm/),
    }),
  );
});

const floats = (length) => new Float64Array(length);
const integers = (...values) => Int32Array.from(values);
const points = { cells: Float64Array.of(0, 0, 3, 4, 6, 8), width: 2 };
const measure = { formula: 'gower', ...points, terms: floats(8) };
const tile = {
  rows: integers(0, 1),
  rowEnds: integers(1, 2),
  columns: integers(0, 1, 2),
  columnEnds: integers(2, 3),
  rowWeights: floats(2),
  columnWeights: floats(3),
  sums: floats(4),
  squares: floats(4),
  mirrored: floats(6),
};

/** Sound arguments in their order. No array is longer than it need be. */
const CALLS = {
  block: { ...measure, rows: integers(0, 2), columns: integers(0, 1, 2, 1, 0), out: floats(10) },
  sumTiles: { ...measure, threads: 2, ...tile },
  sweep: {
    ...points,
    weights: floats(3),
    k: 2,
    centres: floats(4),
    drifts: floats(2),
    labels: integers(0, 1, 1),
    nearest: integers(0, 0, 0),
    bounds: floats(3),
    totals: floats(4),
    sizes: floats(2),
  },
  listNearest: {
    ...points,
    weights: floats(3).fill(1),
    lightest: 1,
    rows: integers(0, 2),
    among: integers(0, 1, 2),
    panels: floats(0),
    length: 2,
    heights: floats(4),
    others: integers(0, 0, 0, 0),
    threads: 2,
  },
};

const FREE_LENGTHS = ['rows', 'columns', 'among'];
const INDICES = [...FREE_LENGTHS, 'labels', 'rowEnds', 'columnEnds'];

/** Values that must be refused in the place of a sound one. */
function faultsOf(name, sound) {
  if (typeof sound === 'string') return [1, null, 'chebyshev', 'x'.repeat(100)];
  if (name === 'lightest') return ['1', null];
  if (typeof sound === 'number') return ['1', null, 0, -1, 1.5, Number.NaN, 2 ** 53];
  const faults = [undefined, [...sound], Float32Array.from(sound), new DataView(sound.buffer)];
  if (name === 'panels') faults.push(floats(7));
  else if (!FREE_LENGTHS.includes(name))
    faults.push(sound.slice(1, sound.length - Number(name.endsWith('Ends'))));
  if (INDICES.includes(name)) {
    for (const at of [0, sound.length - 1])
      faults.push(...[-1, 4, -(2 ** 31)].map((index) => sound.with(at, index)));
  }
  return faults;
}

describe.each(NATIVE)('%s', (kernel) => {
  const call = (method, named) => {
    const values = Object.values(named);
    const tiles = method === 'sumTiles' ? [values.splice(5)] : [];
    return () => ADDON[kernel][method](...values, ...tiles);
  };

  test.each(Object.keys(CALLS))('%s refuses each wrong type, length and index', (method) => {
    const sound = CALLS[method];
    expect(call(method, sound)).not.toThrow();
    expect(call(method, {})).toThrow(TypeError);
    for (const [name, value] of Object.entries(sound)) {
      for (const fault of faultsOf(name, value)) {
        // No runs is how a band says that it has rows alone.
        if (name === 'rowEnds' && fault?.length === 0) continue;
        expect(call(method, { ...sound, [name]: fault }), `${name}: ${fault}`).toThrow(TypeError);
      }
    }
  });

  test('an array whose buffer was given away counts as empty', () => {
    const cells = points.cells.slice();
    structuredClone(cells, { transfer: [cells.buffer] });
    expect(call('block', { ...CALLS.block, cells })).toThrow('rows must be indices in range.');
  });

  test('a block writes nothing past its last pair', () => {
    const out = floats(20).fill(-1);
    call('block', { ...CALLS.block, formula: 'euclidean', out })();
    expect([...out]).toEqual([0, 5, 10, 5, 0, 10, 5, 0, 5, 10, ...Array(10).fill(-1)]);
  });

  test("Ward's lists hold the least heights, and the earlier row on a tie", () => {
    const [heights, others] = [floats(3), integers(0, 0, 0)];
    const search = { ...CALLS.listNearest, rows: integers(1), among: integers(2, 1, 0), heights, others };
    call('listNearest', { ...search, length: 1 })();
    expect([heights[0], others[0]]).toEqual([25, 0]);
    call('listNearest', { ...search, weights: Float64Array.of(3, 1, 1), length: 3 })();
    expect([...heights, ...others]).toEqual([Infinity, 37.5, 25, -1, 0, 2]);
  });
});
