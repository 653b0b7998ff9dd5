import type { Distances } from '../data/distances.js';
import type { RunRecord } from '../formats/record.js';
import type { Means } from '../statistics/means.js';
import type { Features } from './features.js';
import type { Individuals } from './individuals.js';
import type { Partitioning } from './partition.js';

/** What the stages make, up to the means. None of it depends on the scorer or the calibration, so `reassess` reuses it. */
export interface Run {
  readonly individuals: Omit<Individuals, 'data'>;
  readonly features?: Features;
  readonly distances: Distances;
  readonly partition: Partitioning;
  readonly means: Means;
  readonly record: RunRecord;
}
