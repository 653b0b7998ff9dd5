import { createContext } from '../base/context.js';
import { option } from '../base/option-names.js';
import { refuseOption } from '../base/options.js';
import type { Distances } from '../data/distances.js';
import { indexRange, type Matrix } from '../data/matrix.js';
import type { Rows } from '../data/rows.js';
import { rowId } from '../data/table.js';
import { type Shard, shardRange } from '../formats/shard.js';
import { makeAffinities } from '../pipeline/affinities.js';
import { allAffinities, type Calibrated, makeCalibration } from '../pipeline/calibration.js';
import { makeFingerprint } from '../pipeline/fingerprint.js';
import { makeMeans, membersOf } from '../pipeline/means.js';
import { type AssessOptions, checkAssessOptions } from '../pipeline/options.js';
import { makePartition } from '../pipeline/partition.js';
import { makeRecord } from '../pipeline/record.js';
import type { Means } from '../statistics/means.js';
import { prepareData } from './data.js';

/** The options of `assess`, and which part of the rows to score. */
export interface ShardOptions extends AssessOptions {
  /** Part `index` of `count`, counting from 1. */
  readonly shard: { readonly index: number; readonly count: number };
}

function storeCalibration({ exponent, blend, details, calibrator }: Calibrated): Shard['calibration'] {
  return {
    exponent,
    blend: blend && { weight: blend.weight, shares: Array.from(blend.shares.values) },
    details,
    needs: calibrator?.needs,
  };
}

/** The costly step of `assess` for one part of the rows. Every part reads all the data, with the same labels. */
export async function assessShard(
  data: Rows | Distances,
  { shard: { index, count }, ...settings }: ShardOptions,
): Promise<Shard> {
  if (!Number.isInteger(index) || !Number.isInteger(count) || index < 1 || index > count)
    refuseOption(
      `There is no shard ${index} of ${count}. In ${option('shard')}, the index counts from 1 to the number of shards.`,
    );
  if (!settings.labels)
    refuseOption(
      `${option('shard')} scores part of a given partition. Cluster once, then pass the result as ${option('labels')}.`,
    );
  const options = checkAssessOptions(settings);
  const warnings = [...(options.warnings ?? [])];
  const context = createContext(options, warnings);

  const { features, distances, ...individuals } = await prepareData(data, options, context);
  const partition = await makePartition(individuals, features, distances, options, context);
  const made = { individuals, features, distances, partition };
  const record = makeRecord(made, options, context);
  const score = async (rows: Int32Array): Promise<Means & { affinities: Matrix }> => {
    const means = await makeMeans(membersOf(made), rows, options.sample, context);
    return {
      ...means,
      affinities: await makeAffinities(membersOf(made), options.scorer, means.means, rows, context),
    };
  };
  const { input, positions, groups, weights, missingCells } = individuals;
  const { start, end } = shardRange(input.size, index, count);
  const all = indexRange(0, positions.length);
  const rows = all.filter((row) => positions[row] >= start && positions[row] < end);
  const { means, meanErrors, affinities } = await score(rows);

  // Core's own calibrators need only affinities, and run in `merge`. Others may need the distances, which it lacks.
  const { calibrate } = options.tuning;
  let calibration: Calibrated | undefined;
  if (typeof calibrate === 'object' && (calibrate.shardable || index === 1)) {
    const affinitiesOf = async (others: Int32Array): Promise<Matrix> => (await score(others)).affinities;
    const some = calibrate.shardable
      ? { rows, affinities, affinitiesOf }
      : allAffinities(await affinitiesOf(all));
    calibration = await makeCalibration(made, some, options.tuning, context);
  }

  const byPosition = <T>(read: (row: number) => T): (T | null)[] => {
    const cells = new Array<T | null>(end - start).fill(null);
    for (const row of rows) cells[positions[row] - start] = read(row);
    return cells;
  };
  return {
    formatVersion: 1,
    kind: 'shard',
    job: await makeFingerprint({ ...made, record }, count, context),
    index,
    count,
    size: input.size,
    clusters: partition.clusters,
    ids: Array.from(indexRange(start, end), (position) => rowId(input, position)),
    labels: byPosition((row) => partition.labels[row]),
    truth: groups && byPosition((row) => groups.levels[groups.codes[row]] ?? null),
    means: Array.from(means.values),
    affinities: Array.from(affinities.values),
    meanErrors: meanErrors && Array.from(meanErrors.values),
    weights: weights && Array.from(rows, (row) => weights.values[row]),
    calibration: calibration && storeCalibration(calibration),
    missingCells,
    method: record,
    warnings,
  };
}
