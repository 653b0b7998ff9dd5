import { indexRange } from '../data/matrix.js';
import type { Rows } from '../data/rows.js';
import { rowId } from '../data/table.js';
import { ClustercertError } from '../errors.js';
import { bindScorer, measureMeans } from '../flow/measure.js';
import { prepare } from '../flow/prepare.js';
import type { Distances } from '../methods/dissimilarity.js';
import type { AssessOptions } from '../options.js';
import { createContext } from '../run/context.js';
import { fingerprint } from './fingerprint.js';
import { type Shard, shardRange } from './format.js';

export interface ShardOptions extends AssessOptions {
  /** Part `index` of `count`, counting from 1. */
  readonly shard: { readonly index: number; readonly count: number };
}

/** The costly step of `assess` for one part of the rows. Every part reads all the data, with the same labels. */
export async function assessShard(
  data: Rows | Distances,
  { shard, ...options }: ShardOptions,
): Promise<Shard> {
  const { index, count } = shard;
  if (!Number.isInteger(index) || !Number.isInteger(count) || index < 1 || index > count) {
    throw new ClustercertError(
      'invalid-option',
      `There is no shard ${index} of ${count}. In --shard I/N, I counts from 1 to N.`,
    );
  }
  if (!options.labels) {
    throw new ClustercertError(
      'invalid-option',
      '--shard scores part of a given partition. Cluster once, then pass the result with --labels or --labels-file.',
    );
  }
  const warnings = [...(options.warnings ?? [])];
  const context = createContext(options, warnings);
  const prepared = await prepare(data, options, context);
  const { input, positions, clusters, labels, groups, record } = prepared;
  const { start, end } = shardRange(input.size, index, count);
  const rows = indexRange(0, positions.length).filter(
    (row) => positions[row] >= start && positions[row] < end,
  );
  const { means, meanErrors } = await measureMeans(prepared, rows, context);
  const affinities = await bindScorer(options.scorer, prepared, context)(means, rows);
  const byPosition = <T>(read: (row: number) => T): (T | null)[] => {
    const cells = new Array<T | null>(end - start).fill(null);
    for (const row of rows) cells[positions[row] - start] = read(row);
    return cells;
  };
  return {
    formatVersion: 1,
    kind: 'shard',
    job: await fingerprint(prepared, count),
    index,
    count,
    size: input.size,
    clusters,
    ids: Array.from(indexRange(start, end), (position) => rowId(input, position)),
    labels: byPosition((row) => labels[row]),
    truth: groups && byPosition((row) => groups.levels[groups.codes[row]] ?? null),
    means: Array.from(means.values),
    affinities: Array.from(affinities.values),
    meanErrors: meanErrors && Array.from(meanErrors.values),
    method: record,
    warnings,
  };
}
