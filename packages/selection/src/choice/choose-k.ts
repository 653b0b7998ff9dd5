import type { Distances, Rows } from '@clustercert/core';
import { clusterSizes, refuseUnknown } from '@clustercert/core/internal';
import { CHOOSE_NAMES, type ChooseOptions } from '../options.js';
import { findFlows } from './flows.js';
import { resample } from './resampling.js';
import type { Candidate, Choice, Picks } from './result.js';
import { firstWithinError, greatest } from './rules.js';
import { meanSilhouette } from './silhouette.js';
import { makeSuggestion } from './suggest-k.js';

const finite = (value: number | undefined): number | null =>
  Number.isFinite(value) ? (value as number) : null;

/**
 * Each k of a range side by side, the k to suggest, and whether there are clusters at all. `data` is rows, which
 * need a `dissimilarity`, or precomputed distances.
 */
export async function chooseK(data: Rows | Distances, options: ChooseOptions = {}): Promise<Choice> {
  refuseUnknown(options, CHOOSE_NAMES);
  const { suggestion, survey, partitioner, settings, context } = await makeSuggestion(data, options);
  const { size, gaps, stability } = await resample(survey, partitioner, settings, context);

  const candidates: Candidate[] = [];
  for (const { k, calinskiHarabasz, separation } of survey.fits) {
    const labels = survey.partitions.get(k) as Int32Array;
    const gap = gaps.find((found) => found.k === k);
    const sizes = [...clusterSizes(labels, k)];
    candidates.push({
      k,
      meanSilhouette: await meanSilhouette(survey.source, labels, k, context),
      calinskiHarabasz: finite(calinskiHarabasz),
      gap: finite(gap?.gap),
      gapError: finite(gap?.gapError),
      stability: finite(stability.get(k)),
      smallest: Math.min(...sizes),
      separation: finite(separation),
      sizes,
    });
  }
  const picks: Picks = {
    silhouette: greatest(candidates, (candidate) => candidate.meanSilhouette).k,
    calinskiHarabasz: greatest(survey.fits, (fit) => fit.calinskiHarabasz).k,
    // One cluster has no neighbour to be compared with in a range that starts later than 2.
    gap: firstWithinError(gaps.filter(({ k }) => k > 1 || settings.from === 2)) ?? null,
    stability:
      stability.size > 0
        ? greatest(
            [...stability].sort(([a], [b]) => b - a),
            ([, value]) => value,
          )[0]
        : null,
  };
  const { method, warnings, ...answer } = suggestion;
  const { rows, suggested } = answer;
  const { references, gapPower, subsamples } = settings;
  return {
    ...answer,
    sampled: size < rows.total,
    rows: { ...rows, resampled: size },
    candidates,
    picks,
    disagree: [picks.silhouette, picks.calinskiHarabasz, picks.gap ?? suggested].some((k) => k !== suggested),
    flows: findFlows(survey.partitions),
    method: { ...method, references, gapPower, subsamples },
    warnings,
  };
}
