import { ClustercertError } from '@clustercert/core';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { readData } from '../../src/index.js';
import { stored } from './stored.js';

const ARFF = Buffer.from(
  "@relation r\n@attribute x real\n@attribute c {a,'b c'}\n@data\n1,a\n{0 2, 1 'b c'}\n",
);
const FEATURES = { exclude: ['tags', 'day'] };

describe.each([
  ['.h5ad', stored('h5ad/csr.h5ad'), { labels: 'type' }],
  ['old .h5ad', stored('h5ad/0.6.h5ad'), { labels: 'type' }],
  ['Parquet', stored('parquet/runs.parquet'), {}],
  ['Parquet of version 2', stored('parquet/version2.parquet'), FEATURES],
  ['Parquet with zstd', stored('parquet/zstd.parquet'), FEATURES],
  ['.sav', stored('haven/bytecode.sav'), { columns: ['age', 'job'] }],
  ['.zsav', stored('haven/zlib.zsav'), { columns: ['age', 'job'] }],
  ['Matrix Market', stored('mtx/sparse.mtx'), {}],
  ['ARFF', ARFF, {}],
])('%s', (name, content, options) => {
  const read = (bytes) => readData(bytes, { ...options, maxMemory: 0.05 });

  test.skipIf(content === ARFF)('cut short, it is refused', async () => {
    for (let tenths = 2; tenths < 7; tenths++)
      await expect(read(content.subarray(0, (content.length * tenths) / 10))).rejects.toBeInstanceOf(
        ClustercertError,
      );
  });

  test('damaged, it gives a result or our own error, prints nothing, and spoils no later reading', async () => {
    const [printed, { data }] = [vi.spyOn(console, 'error'), await read(content)];
    // Much of an HDF5 file is padding, where damage does nothing.
    const places = [...content.keys()].filter((at) => content[at] || content[at - 1]);
    const edits = fc.array(fc.tuple(fc.nat(places.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const endsWell = async (changes) => {
      const damaged = Buffer.from(content);
      for (const [at, byte] of changes) damaged[places[at]] = byte;
      await read(damaged).catch((error) => {
        if (!(error instanceof ClustercertError)) throw error;
        expect(error.message, name).not.toMatch(/\n|undefined|\[object/);
      });
    };
    await fc.assert(fc.asyncProperty(edits, endsWell), {
      seed: 3,
      numRuns: Number(process.env.FUZZ_RUNS ?? 60),
    });
    expect(printed).not.toHaveBeenCalled();
    expect((await read(content)).data).toEqual(data);
  }, 60_000);
});
