import { createContext, type RunOptions } from '../base/context.js';
import { ClustercertError } from '../base/errors.js';
import type { TuningOptions } from '../calibrators/choice.js';
import type { Partitioner } from '../contracts/partitioner.js';
import type { Scorer } from '../contracts/scorer.js';
import type { Distances } from '../data/distances.js';
import type { Rows } from '../data/rows.js';
import type { Comparison } from '../formats/comparison.js';
import { type Contender, comparedMethod, fitBaseline, suits } from '../pipeline/baseline.js';
import { findDisagreements } from '../pipeline/disagreements.js';
import type { DataOptions } from '../pipeline/options.js';
import { type Assessment, runOf } from '../pipeline/result.js';
import { assess, reassess } from './assess.js';

/** The options of `assess`, with several scorers and the baselines to set beside them. */
export interface CompareOptions extends DataOptions, TuningOptions, RunOptions {
  /** The measures. Each gets its own exponent, chosen as the tuning options say. */
  readonly scorers: readonly Scorer[];
  /** Each is fitted with the partition's k. One whose fit fails is listed under `omitted`. */
  readonly baselines: readonly Partitioner[];
  /** Also omit baselines that do not suit the data, rather than throwing. */
  readonly omitUnsuited?: boolean;
}

function fromMeasure({ method, summary, scores }: Assessment): Contender {
  const { partitionDisagreement, softMisclassification, brier, exponent, exponentSource } = summary;
  return {
    ...method.scorer,
    kind: 'measure',
    probabilities: scores.probabilities,
    partitionDisagreement,
    softMisclassification,
    ...(brier !== undefined && { brier }),
    details: { exponent, exponentSource },
  };
}

const UNSUITED = ['invalid-data', 'missing-values', 'too-large', 'invalid-k'];

/** Measures on one hard partition, beside soft baselines whose clusters are aligned to it. */
export async function compare(
  data: Rows | Distances,
  { scorers, baselines = [], omitUnsuited, ...options }: CompareOptions,
): Promise<Comparison> {
  const first = await assess(data, { ...options, scorer: scorers?.[0] });
  const measures = [first];
  const { threads, maxMemory, signal, onProgress } = options;
  for (const scorer of scorers.slice(1))
    measures.push(await reassess(first, { scorer, threads, maxMemory, signal, onProgress }));
  const run = runOf(first);
  const warnings = [...new Set(measures.flatMap((measure) => measure.warnings))];
  const context = createContext(options, warnings);
  const methods = measures.map(fromMeasure);
  const omitted = [];
  for (const baseline of baselines) {
    const { name } = baseline;
    if (omitUnsuited && !suits(baseline, run)) {
      omitted.push({ name, reason: 'It is made for another kind of data.' });
      continue;
    }
    if (omitUnsuited && run.individuals.weights && !baseline.acceptsWeights) {
      omitted.push({ name, reason: 'It cannot take counts or weights.' });
      continue;
    }
    try {
      methods.push(await fitBaseline(baseline, run, context));
    } catch (error) {
      if (!(error instanceof ClustercertError)) throw error;
      if (error.code === 'fit-failed') context.warn(`${name} is left out. ${error.message}`);
      else if (!(omitUnsuited && UNSUITED.includes(error.code))) throw error;
      omitted.push({ name, reason: error.message });
    }
  }
  return {
    formatVersion: 1,
    clusters: first.clusters,
    rows: first.rows.map(({ id, cluster, truth }) =>
      truth === undefined ? { id, cluster } : { id, cluster, truth },
    ),
    methods: methods.map((method) => comparedMethod(method, run)),
    disagreements: findDisagreements(
      methods.map(({ probabilities }) => probabilities),
      run,
    ),
    omitted,
    method: first.method,
    warnings,
  };
}
