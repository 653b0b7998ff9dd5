import type { ChosenExponent } from '../exponent/choose.js';
import type { MatchedTruth } from '../truth/groups.js';
import type { Assessment } from './assessment.js';
import type { RowResult } from './fields.js';
import type { Measurement } from './measurement.js';
import { type RowScores, rowReader } from './row-scores.js';
import { summarize } from './summary.js';

/** `warnings` is kept, not copied, so that a caller may add one that depends on the summary. */
export function buildAssessment(
  measurement: Measurement,
  scores: RowScores,
  chosen: ChosenExponent,
  truth: MatchedTruth | undefined,
  warnings: readonly string[],
): Assessment {
  const {
    input,
    clusters,
    positions,
    labels,
    means,
    affinities,
    table,
    distances,
    record: method,
  } = measurement;
  const { probabilities, votes } = scores;
  const summary = summarize(measurement, scores, chosen, truth);
  const row = rowReader(measurement, scores);
  let built: RowResult[] | undefined;
  const rows = (): RowResult[] => {
    built ??= Array.from({ length: input.size }, (_, position) => row(position));
    return built;
  };
  const json = {
    formatVersion: 1,
    clusters,
    get rows(): RowResult[] {
      return rows();
    },
    summary,
    method,
    warnings,
  };
  // Only the JSON fields are enumerable, so that logging or copying a result does not drag the data along.
  return Object.defineProperties(json, {
    row: { value: row },
    scores: {
      value: {
        positions,
        labels,
        means,
        affinities,
        probabilities,
        votes,
        groups: truth?.groups.codes,
        table,
        distances,
      },
    },
    toJSON: { value: () => ({ ...json }) },
  }) as unknown as Assessment;
}
