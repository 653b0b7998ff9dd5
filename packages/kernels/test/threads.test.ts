import { setTimeout } from 'node:timers/promises';
import { ClustercertError, createContext, createRandom, partitionSubsample } from '@clustercert/core';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';
import { euclideanDistances, repeatOnThreads, runTasks } from '../dist/index.js';
import { useKernel } from './each-kernel.js';
import * as partitioners from './modules/partitioners.js';
import { createFlag, module, square } from './modules/tasks.js';
import { everyRow, randomMatrix } from './pairwise.js';

let workers = [];
const note = (worker) => workers.push({ exited: new Promise((resolve) => worker.once('exit', resolve)) });
beforeEach(() => {
  workers = [];
  process.on('worker', note);
});
afterEach(() => void process.off('worker', note));

const inputs = [1, 2, 3, 4, 5, 6];
const squares = [1, 4, 9, 16, 25, 36];
const run = (shared, options, warnings = [], more = {}) =>
  runTasks(
    { module, name: 'square', run: square, shared, inputs, stage: 'Squaring', ...more },
    createContext(options, warnings),
  );

/** Runs here, and slowly enough to call for workers. */
async function slowly(shared, input, context) {
  await setTimeout(60);
  return square(shared, input, context);
}

describe('runTasks', () => {
  test('outputs and warnings come in the order of the inputs, whichever thread made them', async () => {
    const [warnings, reports] = [[], []];
    const options = { threads: 2, seed: 7, onProgress: (progress) => reports.push(progress) };
    const outputs = await run({ flag: createFlag() }, options, warnings);
    expect(outputs).toMatchObject(squares.map((value) => ({ square: value, seed: 7, threads: 1 })));
    expect(new Set(outputs.map(({ isMainThread }) => isMainThread)).size).toBe(2);
    expect(warnings).toEqual(inputs.map((input) => `Saw ${input}.`));
    expect(reports.at(-1)).toEqual({ stage: 'Squaring', done: 6, total: 6 });
    expect(workers).toHaveLength(1);
    await workers[0].exited;
  });

  test('one thread starts no workers, however long the work', async () => {
    expect(await run({}, { threads: 1 }, [], { run: slowly })).toHaveLength(6);
    expect(workers).toHaveLength(0);
  });

  test("a task's own progress moves the job's", async () => {
    const reports = [];
    const halfway = (_shared, _input, context) => context.progress('Squaring', 1, 2);
    await run({}, { threads: 1, onProgress: ({ done }) => reports.push(done) }, [], {
      run: halfway,
      inputs: [1, 2],
    });
    expect(reports).toEqual([0, 0.5, 1, 1.5, 2]);
  });

  test('no inputs give no outputs', async () => {
    expect(await run({}, {}, [], { inputs: [] })).toEqual([]);
  });

  test("a worker's ClustercertError keeps its class, code and plugin", async () => {
    const error = await run({ flag: createFlag(), fault: 'refuse' }, { threads: 2 }).catch(
      (thrown) => thrown,
    );
    expect(error).toBeInstanceOf(ClustercertError);
    expect(error).toMatchObject({ code: 'fit-failed', message: 'No fit.', plugin: 'mine' });
  });

  test('any other error is thrown as it is', async () => {
    await expect(run({ flag: createFlag(), fault: 'bug' }, { threads: 2 })).rejects.toThrow(TypeError);
  });

  test('the tasks of a worker that dies are done again', async () => {
    const outputs = await run({ flag: createFlag(), fault: 'exit' }, { threads: 2 });
    expect(outputs.map((output) => output.square)).toEqual(squares);
  });

  test.each([
    ['a module that workers cannot import', { module: `${module}.absent` }],
    ['data that cannot be cloned', { shared: { method: () => {} } }],
  ])('%s leaves the work to this thread', async (_, more) => {
    const outputs = await run({}, { threads: 2 }, [], { run: slowly, ...more });
    expect(outputs).toMatchObject(squares.map((value) => ({ square: value, isMainThread: true })));
  });

  test('cancelling stops a worker in the middle of a task', async () => {
    const [flag, controller] = [createFlag(), new AbortController()];
    const onProgress = () => Atomics.load(flag, 0) > 1 && controller.abort();
    const running = run({ flag, fault: 'spin' }, { threads: 2, signal: controller.signal, onProgress });
    await expect(running).rejects.toMatchObject({ code: 'aborted' });
    expect(workers).toHaveLength(1);
    await workers[0].exited;
  });
});

describe('sums in WebAssembly', () => {
  beforeEach(() => useKernel('wasm'));

  test('a small input starts no workers', async () => {
    await euclideanDistances(randomMatrix(1500, 10)).sums(everyRow(1500, 3), createContext({ threads: 4 }));
    expect(workers).toHaveLength(0);
  });

  test.each(['sums', 'moments'])(
    '%s are the same to the bit on one thread and on three',
    async (shortcut) => {
      const distances = euclideanDistances(randomMatrix(9000, 16));
      const bytes = async (options) => {
        const result = await distances[shortcut](everyRow(9000, 7), createContext(options));
        return Buffer.concat(
          (result.sums ? [result.sums, result.squares] : [result]).map(({ values }) =>
            Buffer.from(values.buffer),
          ),
        );
      };
      // The main thread dawdles until the workers have done some of the tiles.
      let [turns, helped] = [0, false];
      const onProgress = ({ done }) => {
        helped ||= done > turns++;
        if (!helped) Atomics.wait(createFlag(), 0, 0, 60 * turns);
      };
      expect((await bytes({ threads: 3, onProgress })).equals(await bytes({ threads: 1 }))).toBe(true);
      expect(helped).toBe(true);
    },
  );
});

describe('repeatOnThreads', () => {
  const points = randomMatrix(30, 2);
  const subsamples = [1, 2, 3, 4].map((seed) => ({ rows: createRandom(seed).sample(30, 20), seed }));
  const context = createContext({ threads: 2 });
  const oneByOne = (partitioner, input) =>
    Promise.all(subsamples.map((subsample) => partitionSubsample(partitioner, input, 2, subsample, context)));
  const repeat = (name, options, input, settings = context) =>
    repeatOnThreads({ module: partitioners.module, name, options })(input, 2, subsamples, settings);
  const gaps = { size: 30, between: (i, j) => Math.abs(i - j) / 7 };

  test('a worker rebuilds the partitioner from its factory', async () => {
    const flag = createFlag();
    const labels = await repeat('sign', { flag }, points);
    expect(flag[0]).toBeGreaterThan(0);
    expect(labels).toEqual(await oneByOne(partitioners.sign({ flag }), points));
  });

  test.each([
    ['an exported method', 'cut', euclideanDistances(points)],
    ["a plugin's method", 'cut-off', gaps],
  ])('%s gives the labels of one subsample after another', async (_, name, input) => {
    expect(await repeat(name, { radius: 1.5 }, input)).toEqual(
      await oneByOne(partitioners.cut({ radius: 1.5 }), input),
    );
  });

  test('it declines with one thread, too little memory, or an unknown name', async () => {
    expect(await repeat('cut', {}, gaps, createContext({ threads: 1 }))).toBeUndefined();
    expect(await repeat('cut', {}, gaps, createContext({ threads: 2, maxMemory: 1e-5 }))).toBeUndefined();
    expect(await repeat('absent', {}, gaps)).toBeUndefined();
  });
});
