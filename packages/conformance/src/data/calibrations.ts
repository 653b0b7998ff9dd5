import {
  type Calibrator,
  type CalibratorInput,
  createRandom,
  matrixRow,
  type Rows,
  type ScorerInput,
  type Subsample,
} from '@clustercert/core';
import { selectMatrixRows } from '@clustercert/core/internal';
import type { Trial } from '../check.js';
import { tabulate } from '../numbers.js';
import { partitionTrials } from './partitions.js';

/** True groups that mostly match the clusters. One is another cluster, one matches none, and a few are unknown. */
export function knownGroups({ labels, k }: Pick<ScorerInput, 'labels' | 'k'>): Int32Array {
  return labels.map((label, row) => {
    if (label < 0 || row % 13 === 12) return -1;
    return row === 4 ? (label + 1) % k : row === 20 ? k : label;
  });
}

/** Stands in for a partitioner, which now and then puts a row in the next cluster. */
export function reclusterer({ labels, k }: Pick<ScorerInput, 'labels' | 'k'>): CalibratorInput['recluster'] {
  const again = ({ rows, seed }: Subsample): Int32Array => {
    const random = createRandom(seed);
    return rows.map((row) => (Math.max(0, labels[row]) + Number(random.uniform() < 0.05)) % k);
  };
  return async (subsamples) => subsamples.map(again);
}

/** What core hands a calibrator. Affinities are inversely proportional to the means, so some may be 0. */
function calibratorInput(input: ScorerInput, needs: readonly string[]): CalibratorInput {
  const { means, rows, distances, labels, k } = input;
  const affinities = tabulate(means.rows, k, (row, cluster) => {
    const own = matrixRow(means, row);
    return own[cluster] === 0 ? 1 : Math.min(...own) / own[cluster];
  });
  return {
    rows,
    distances,
    labels,
    k,
    affinities,
    affinitiesOf: async (some) => selectMatrixRows(affinities, some),
    truth: needs.includes('truth') ? knownGroups(input) : undefined,
    recluster: needs.includes('recluster') ? reclusterer(input) : undefined,
  };
}

/** Plain and awkward partitions with what a calibrator declares it needs. Any calibrator may be given true groups. */
export function calibrationTrials(
  { needs = [] }: Calibrator,
  data: Rows | undefined,
): Trial<CalibratorInput>[] {
  // Noise comes only with given labels, which cannot be clustered again.
  const partitions = partitionTrials(data).filter(
    ({ input }) => !(needs.includes('recluster') && input.labels.includes(-1)),
  );
  const trials = partitions.map(({ label, input }) => ({ label, input: calibratorInput(input, needs) }));
  if (needs.includes('truth')) return trials;
  const [{ label, input }] = partitionTrials(data);
  return [
    ...trials,
    { label: `${label} with true groups`, input: calibratorInput(input, [...needs, 'truth']) },
  ];
}
