import {
  type CategoricalColumn,
  ClustercertError,
  type Context,
  counted,
  createMatrix,
  type Matrix,
  quote,
  quoteList,
  requireMemory,
  stackRows,
  type Table,
} from '@clustercert/core';
import { type Cluster, ClusterModel, exponentiate } from './clusters.js';
import { Concentration } from './concentration.js';
import { recode, warnOfBlankRows, withObservedLevels } from './covariates.js';
import { toProfiles } from './profiles.js';
import { countClusters, type Fit } from './sampler.js';

/** Where new rows would go in each sweep. */
export interface Placement {
  /** A row for each new row, and a column for each cluster of each sweep: the chance of joining it. */
  readonly chances: Matrix;
  /** The column at which each sweep's clusters start. */
  readonly offsets: readonly number[];
}

function matchCovariate(
  rows: Table,
  { name, levels }: CategoricalColumn,
  context: Context,
): CategoricalColumn {
  const column = rows.columns.find((candidate) => candidate.name === name);
  if (!column) {
    throw new ClustercertError(
      'unknown-column',
      `New rows need every covariate, but have no column ${quote(name)}. Add it, blank where it is unknown.`,
    );
  }
  const known = new Set(levels);
  const unseen = withObservedLevels(column).levels.filter((level) => !known.has(level));
  if (unseen.length > 0) {
    context.warn(
      `Column ${quote(name)} has values that profile-regression was not fitted to, and reads as missing: ${quoteList(unseen)}.`,
    );
  }
  return recode(column, levels);
}

/**
 * Each new row's predictive probabilities in each sweep, from its covariates alone. What they lack of 1 is
 * its chance of opening a cluster. Nothing is drawn at random, and no new row sees another.
 */
export async function placeRows(
  { covariates, sweeps }: Fit,
  rows: Table,
  context: Context,
): Promise<Placement> {
  const size = sweeps[0].length;
  const columns = covariates.map((covariate) => matchCovariate(rows, covariate, context));
  warnOfBlankRows(rows, columns, context);
  const offsets = [0];
  for (const [at, sweep] of sweeps.entries()) offsets.push(offsets[at] + countClusters(sweep));
  const width = offsets[sweeps.length];
  requireMemory(
    8 * rows.size * width,
    context,
    `Placing ${counted(rows.size, 'new row')} in ${counted(sweeps.length, 'sweep')}`,
    'Predict fewer rows at a time',
  );
  const chances = createMatrix(rows.size, width);
  const everyone = stackRows({ size, columns: covariates }, { size: rows.size, columns });
  // One layout whatever is missing, so that not even rounding depends on the other new rows.
  const model = new ClusterModel(toProfiles(everyone.columns as CategoricalColumn[], () => true));
  const concentration = new Concentration(size + 1);
  const weights = new Float64Array(size + 1);
  for (const [at, sweep] of sweeps.entries()) {
    const count = offsets[at + 1] - offsets[at];
    const clusters = Array.from({ length: count + 1 }, (): Cluster => model.empty());
    for (let row = 0; row < size; row++) model.count(row, clusters[sweep[row]], 1);
    for (let row = 0; row < rows.size; row++) {
      for (let label = 0; label <= count; label++)
        weights[label] = model.logWeight(size + row, clusters[label], 0);
      weights[count] += concentration.logOpening(count);
      const total = exponentiate(weights, count + 1);
      const start = row * width + offsets[at];
      for (let label = 0; label < count; label++) chances.values[start + label] = weights[label] / total;
    }
    for (const cluster of clusters) model.release(cluster);
    await context.progress('Placing new rows', at + 1, sweeps.length);
  }
  return { chances, offsets };
}
