import { type Context, counted, createRandom, type Partitioner } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Settings } from '../options.js';
import { drawRows } from '../sampling.js';
import { selectSource, widthOf } from '../source.js';
import { STREAM } from '../streams.js';
import { type Gap, gapStatistics, MOST_EUCLIDEAN_AXES } from './gap.js';
import { partitionAtEach } from './partitions.js';
import { stepOf } from './repeats.js';
import { stabilities } from './stability.js';
import type { Survey } from './survey.js';

/** The criteria that cluster many data sets, and how many rows each of those had. */
interface Resampled {
  readonly size: number;
  readonly gaps: readonly Gap[];
  readonly stability: ReadonlyMap<number, number>;
}

/** The default sample where the work grows with the square of the rows. */
const MOST_ROWS_BY_PAIRS = 1000;

/** The survey's own rows and clusters, or those of a sample if there are too many rows or they have weights. */
async function chooseRows(
  survey: Survey,
  partitioner: Partitioner,
  { sampleSize }: Settings,
  context: Context,
): Promise<Omit<Survey, 'fits'>> {
  const { distances, weights } = survey.source;
  const byCoordinates =
    partitioner.needs === 'coordinates' &&
    distances.coordinates &&
    widthOf(survey.source) <= MOST_EUCLIDEAN_AXES;
  const most = sampleSize ?? (byCoordinates ? distances.size : MOST_ROWS_BY_PAIRS);
  const rows = drawRows(distances.size, most, createRandom(context.seed, STREAM.resampledRows), weights);
  if (rows.length === distances.size && !weights) return survey;
  const how = weights ? ', drawn by their weights.' : `. Raise ${option('sampleSize')} to use more.`;
  context.warn(
    `The gap statistic and stability come from a random sample of ${counted(rows.length, 'row')}${how}`,
  );
  const source = selectSource(survey.source, rows);
  const inner = stepOf(context, 'Clustering a sample', 0, 1);
  return {
    source,
    partitions: await partitionAtEach(source, partitioner, [...survey.partitions.keys()], inner),
  };
}

export async function resample(
  survey: Survey,
  partitioner: Partitioner,
  settings: Settings,
  context: Context,
): Promise<Resampled> {
  const { source, partitions } = await chooseRows(survey, partitioner, settings, context);
  const { size } = source.distances;
  if (partitions.size === 0) return { size, gaps: [], stability: new Map() };
  return {
    size,
    gaps: await gapStatistics(source.distances, partitions, partitioner, settings, context),
    stability: await stabilities(source, partitions, partitioner, settings.subsamples, context),
  };
}
