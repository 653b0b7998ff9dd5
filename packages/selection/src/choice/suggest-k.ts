import { type Context, createContext, type Distances, type Partitioner, type Rows } from '@clustercert/core';
import {
  option,
  type PreparedData,
  prepareData,
  recordMethod,
  refuseUnknown,
  VERSION,
} from '@clustercert/core/internal';
import { pam } from '@clustercert/partitioners';
import { checkSettings, type Settings, SUGGEST_NAMES, type SuggestOptions } from '../options.js';
import { countIndividuals } from '../sampling.js';
import { measureStructure } from '../structure/measure.js';
import { NO_CLUSTERS } from '../structure/test-structure.js';
import type { ChoiceRecord, Suggestion } from './result.js';
import { bestFit } from './rules.js';
import { makeSurvey, type Survey } from './survey.js';

/** A suggestion with the work behind it. Later warnings to the context join the suggestion's. */
interface Suggested {
  readonly suggestion: Suggestion;
  readonly survey: Survey;
  readonly partitioner: Partitioner;
  readonly settings: Settings;
  readonly context: Context;
}

function makeRecord(
  { features, distances, weights }: PreparedData,
  { dissimilarity, reduce, scale, missing, source }: SuggestOptions,
  { partitioner, settings, context }: Omit<Suggested, 'suggestion' | 'survey'>,
): ChoiceRecord {
  const record: ChoiceRecord = {
    version: VERSION,
    seed: context.seed,
    columns: features?.given.columns.map(({ name }) => name) ?? [],
    scale: scale || undefined,
    missing,
    weights: weights?.kind,
    reduce: reduce && recordMethod(reduce, { explained: features?.projection?.explained }),
    dissimilarity: dissimilarity ? recordMethod(dissimilarity, distances.details) : null,
    partitioner: recordMethod(partitioner),
    k: { from: settings.from, to: settings.to },
    sampleSize: settings.sampleSize,
    source,
  };
  return JSON.parse(JSON.stringify(record));
}

export async function makeSuggestion(data: Rows | Distances, options: SuggestOptions): Promise<Suggested> {
  const settings = checkSettings(options);
  const partitioner = options.partitioner ?? pam();
  const warnings = [...(options.warnings ?? [])];
  const context = createContext(options, warnings);
  const prepared = await prepareData(data, { ...options, k: undefined }, context);
  const structure = await measureStructure(prepared, context);
  if (!structure.clustered) warnings.unshift(NO_CLUSTERS);
  const survey = await makeSurvey(prepared, partitioner, settings, context);
  const { k: best, reason } = bestFit(survey.fits);
  if (structure.clustered && best === settings.to && settings.from < best) {
    context.warn(
      `The best k is the largest that was tried, so there may be more clusters. Try a larger range of ${option('k')}.`,
    );
  }
  const rows = {
    total: countIndividuals(prepared.distances.size, prepared.weights),
    clustered: survey.source.distances.size,
  };
  const run = { partitioner, settings, context };
  const suggestion: Suggestion = {
    formatVersion: 1,
    suggested: structure.clustered ? best : 1,
    best,
    reason,
    structure,
    sampled: rows.clustered < rows.total,
    rows,
    method: makeRecord(prepared, options, run),
    warnings,
  };
  return { ...run, suggestion, survey };
}

/** The k that `chooseK` suggests, without the silhouette, gap statistic and stability, which do not bear on it. */
export async function suggestK(data: Rows | Distances, options: SuggestOptions = {}): Promise<Suggestion> {
  refuseUnknown(options, SUGGEST_NAMES);
  return (await makeSuggestion(data, options)).suggestion;
}
