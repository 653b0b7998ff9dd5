import { type Assessment, counted } from '@clustercert/core';
import type { Check } from '../subject.js';

export const MOSTLY_OUTLIERS = 'mostly-outliers';

/** One or two odd rows are flagged as outliers, and say nothing about the file. */
const FEWEST_OUTLIERS = 3;

/** New rows that are unlike the model's. No option can repair that. */
export function mostlyOutliers({ summary, scores }: Assessment): Check {
  const [{ outliers }, scored] = [summary.counts, scores.positions.length];
  return {
    code: MOSTLY_OUTLIERS,
    find() {
      if (outliers < FEWEST_OUTLIERS || outliers <= scored / 2) return undefined;
      return {
        columns: [],
        evidence: `${outliers} of the ${counted(scored, 'new row')} are far from every cluster, so their probabilities only say which cluster is least far.`,
        advice:
          'Check that the new rows have the same units and coding as the rows that the model was made from',
      };
    },
  };
}
