import {
  type Context,
  type Distances,
  defineMethod,
  fromCondensed,
  type Matrix,
  type MethodDefinition,
  type Partitioner,
  type PartitionerInput,
  type Plugin,
  partitionSubsample,
  type Subsample,
  type Table,
  toCondensed,
} from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { platform } from '#platform';
import { euclideanDistances } from '../measures/euclidean.js';
import { share } from './shared-memory.js';
import { runTasks } from './tasks.js';

/** Where a worker finds a partitioner. */
export interface PartitionerOrigin {
  /** The URL of a module that exports the factory as `name`, or whose default plugin has a method of that name. */
  readonly module: string;
  readonly name: string;
  readonly options: object;
}

/** A partitioner's input in a form that can be cloned, which a `between` function cannot. */
type Portable = { data: Matrix | Table } | { points: Matrix } | { size: number; condensed: Float64Array };

interface Job {
  readonly origin: PartitionerOrigin;
  readonly input: Portable;
  readonly k: number;
}

async function rebuild({ module, name, options }: PartitionerOrigin): Promise<Partitioner> {
  const exported = await import(/* @vite-ignore */ /* webpackIgnore: true */ module);
  if (exported[name]?.definition?.kind === 'partitioner') return exported[name](options);
  const plugin: Plugin | undefined = await exported.default?.();
  const definition = plugin?.methods
    .map((method) => ('definition' in method ? method.definition : method))
    .find((method) => method.kind === 'partitioner' && method.name === name);
  return definition
    ? defineMethod(definition as MethodDefinition<'partitioner'>)(options as never)
    : exported[name](options);
}

function restore(input: Portable): PartitionerInput {
  if ('data' in input) return input.data;
  return 'points' in input ? euclideanDistances(input.points) : fromCondensed(input.size, input.condensed);
}

/** The task: one subsample's labels. */
export async function partitionOne(
  { origin, input, k }: Job,
  subsample: Subsample,
  context: Context,
): Promise<Int32Array | undefined> {
  return partitionSubsample(await rebuild(origin), restore(input), k, subsample, context);
}

async function toPortable(input: PartitionerInput, context: Context): Promise<Portable> {
  const shareMatrix = (matrix: Matrix): Matrix => ({ ...matrix, values: share(matrix.values) });
  if (!('between' in input)) return { data: 'values' in input ? shareMatrix(input) : input };
  if (input.coordinates) return { points: shareMatrix(input.coordinates) };
  const condensed = input.condensed ?? (await toCondensed(input, context, `Use ${option('threads', 1)}`));
  return { size: input.size, condensed: share(condensed) };
}

/** How many threads can each hold a matrix of pairs, beside what is shared, within the memory limit. */
function threadsThatFit({ size, coordinates }: Distances, { maxMemory }: Context): number {
  const matrices = Math.floor((maxMemory * 1e9) / (4 * size * size));
  if (!coordinates) return matrices - 2;
  // Where not even one matrix fits, the partitioner is working without.
  return matrices || Number.POSITIVE_INFINITY;
}

/**
 * A ready `repeat` shortcut for a partitioner, which re-clusters subsamples on all cores. It declines
 * where there is only one thread, or memory for only one, and where the origin cannot be imported.
 */
export function repeatOnThreads(
  origin: PartitionerOrigin,
): (
  input: PartitionerInput,
  k: number,
  subsamples: readonly Subsample[],
  context: Context,
) => Promise<(Int32Array | undefined)[] | undefined> {
  return async (input, k, subsamples, context) => {
    let threads = platform.threadsFor(origin.module, context.threads);
    if ('between' in input) threads = Math.min(threads, threadsThatFit(input, context));
    if (threads < 2 || !(await rebuild(origin).catch(() => undefined))) return undefined;
    return runTasks(
      {
        module: import.meta.url,
        name: 'partitionOne',
        run: partitionOne,
        shared: { origin, input: await toPortable(input, context), k },
        inputs: subsamples,
        stage: 'Re-clustering subsamples',
      },
      { ...context, threads },
    );
  };
}
