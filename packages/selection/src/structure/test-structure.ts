import {
  type Assessment,
  annotate,
  ClustercertError,
  createContext,
  type Distances,
  type Rows,
  type RunOptions,
  type Structure,
  selectDistances,
} from '@clustercert/core';
import { originOf, prepareData, RUN_NAMES, refuseUnknown } from '@clustercert/core/internal';
import { INPUT_NAMES, type InputOptions } from '../options.js';
import type { Source } from '../source.js';
import { measureStructure } from './measure.js';

/** What users read first when the test finds nothing. */
export const NO_CLUSTERS =
  'There is no evidence of clusters in these data, which is not proof that there are none.';

/** Settings of `testStructure`. */
export interface StructureOptions extends InputOptions {
  /** Hears of skipped rows, and of anything that weakens the test. */
  readonly onWarning?: (message: string) => void;
}

/**
 * Tests whether there are any clusters at all, on a seeded sample of at most 400 rows. `data` is rows, which
 * need a `dissimilarity`, or precomputed distances.
 */
export async function testStructure(
  data: Rows | Distances,
  options: StructureOptions = {},
): Promise<Structure> {
  refuseUnknown(options, [...INPUT_NAMES, 'onWarning']);
  const warnings: string[] = [];
  const context = createContext(options, warnings);
  const structure = await measureStructure(await prepareData(data, options, context), context);
  for (const warning of warnings) options.onWarning?.(warning);
  return structure;
}

function sourceOf(assessment: Assessment): Source {
  const origin = originOf(assessment);
  if (!origin) {
    throw new ClustercertError(
      'invalid-data',
      'The test for clusters needs the data, which merged shards do not hold. Run it on the data itself.',
    );
  }
  const { distances, weights, rows, table } = origin;
  // A prediction's distances hold the model's rows too.
  if (rows.length < distances.size) return { distances: selectDistances(distances, rows) };
  return { distances, weights, features: table && (origin as Source['features']) };
}

/**
 * A copy of an assessment with the test for clusters in `summary.structure`, from the data as it was prepared
 * and with the same seed. If the test finds nothing, `NO_CLUSTERS` is the first warning.
 */
export async function withStructure(
  assessment: Assessment,
  options: Omit<RunOptions, 'seed'> = {},
): Promise<Assessment> {
  refuseUnknown(options, RUN_NAMES);
  const source = sourceOf(assessment);
  const warnings: string[] = [];
  const structure = await measureStructure(
    source,
    createContext({ ...options, seed: assessment.method.seed }, warnings),
  );
  return annotate(assessment, {
    structure,
    warnings: structure.clustered ? warnings : [NO_CLUSTERS, ...warnings],
  });
}
