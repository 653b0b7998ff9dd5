import { option } from '../base/option-names.js';
import { quote } from '../base/phrases.js';
import type { Calibration, Calibrator, CalibratorInput } from '../contracts/calibrator.js';
import { indexRange, type Matrix } from '../data/matrix.js';
import { concatenate } from '../data/vectors.js';
import type { Shard } from '../formats/shard.js';
import { refuseShards } from '../formats/shard-set.js';
import { toGroups } from '../statistics/truth.js';
import { selectCells } from './individuals.js';
import type { Run } from './run.js';

/** The run that a complete set of shards, in order, adds up to. It has no distances to read. */
export function makeMergedRun(shards: readonly Shard[]): Run & { affinities: Matrix } {
  const [{ size, clusters, method, truth, meanErrors, missingCells }] = shards;
  const labels = shards.flatMap((shard) => shard.labels);
  const positions = indexRange(0, size).filter((position) => labels[position] !== null);
  const join = (field: 'means' | 'affinities' | 'meanErrors' | 'weights'): Float64Array =>
    concatenate(shards.map((shard) => shard[field] ?? []));
  const stack = (field: 'means' | 'affinities' | 'meanErrors'): Matrix => ({
    rows: positions.length,
    columns: clusters.length,
    values: join(field),
  });
  const between = (): never =>
    refuseShards(
      `Shards contain no distances, and this method needs them. Give ${option('calibrate')} when you make the shards, not when you merge them. With a scorer that reads distances, use ${option('sample')} or ${option('shard')}, not both.`,
    );
  return {
    individuals: {
      input: { size, ids: shards.flatMap(({ ids }) => ids) },
      missingCells,
      positions,
      weights: method.weights && { kind: method.weights, values: join('weights') },
      groups:
        truth &&
        toGroups(
          selectCells(
            shards.flatMap((shard) => shard.truth ?? []),
            positions,
          ),
        ),
    },
    distances: { size: positions.length, between },
    partition: { clusters, labels: positions.map((position) => labels[position] as number) },
    means: { means: stack('means'), meanErrors: meanErrors && stack('meanErrors') },
    affinities: stack('affinities'),
    record: method,
  };
}

/** A calibrator that gives back what the shards' own found, so that merging them needs no plugin. */
export function storedCalibrator(shards: readonly Shard[]): Calibrator | undefined {
  const [{ method, calibration }] = shards;
  if (!method.calibrator || !calibration) return undefined;
  const { exponent, blend, details, needs } = calibration;
  const { name, options, plugin } = method.calibrator;
  const calibrate = ({ rows, k }: CalibratorInput): Calibration => {
    const values = concatenate(shards.map((shard) => shard.calibration?.blend?.shares ?? []));
    const differs = shards.some(
      ({ calibration: own = calibration }) => Math.abs(own.exponent / exponent - 1) > 1e-6,
    );
    if (differs || (blend && values.length !== rows.length * k))
      refuseShards(`The shards disagree on what the calibrator ${quote(name)} found. Make them all again.`);
    return {
      exponent,
      details,
      blend: blend && { weight: blend.weight, shares: { rows: rows.length, columns: k, values } },
    };
  };
  return { name, options, plugin, needs, acceptsWeights: true, calibrate };
}
