import { type Assessment, counted, quote } from '@clustercert/core';
import { originOf } from '@clustercert/core/internal';
import { columnsThat, namesOf, roughly } from '../phrases.js';
import type { Check } from '../subject.js';
import { summarize } from '../summary.js';

export const MOSTLY_OUTLIERS = 'mostly-outliers';

/** One or two odd rows are flagged as outliers, and say nothing about the file. */
const FEWEST_OUTLIERS = 3;

/** The columns whose new values lie outside the model's range on average, farthest first. */
function shiftedColumns(prediction: Assessment): { name: string; before: number; after: number }[] {
  const { coded, rows } = originOf(prediction) ?? {};
  if (!coded || !rows) return [];
  return coded.columns
    .filter((column) => column.kind === 'numeric')
    .flatMap(({ name, values }) => {
      const [old, { mean }] = [values.subarray(0, rows[0]), values.subarray(rows[0])].map(summarize);
      const shift = Math.abs(mean - old.mean) / old.spread;
      return mean < old.least || mean > old.greatest ? { name, before: old.mean, after: mean, shift } : [];
    })
    .sort((a, b) => b.shift - a.shift);
}

/** New rows that are unlike the model's. No option can repair that. */
export function mostlyOutliers(prediction: Assessment): Check {
  const [{ outliers }, scored] = [prediction.summary.counts, prediction.scores.positions.length];
  return {
    code: MOSTLY_OUTLIERS,
    find({ features }) {
      if (outliers < FEWEST_OUTLIERS || outliers <= scored / 2) return undefined;
      const shifted = shiftedColumns(prediction);
      const columns = namesOf(shifted);
      const [worst] = shifted;
      const cause = worst
        ? ` ${columnsThat(columns, 'lies', 'lie')} outside the model's range: the mean of ${quote(worst.name)} is ${roughly(worst.after)}, against ${roughly(worst.before)} in the model.`
        : '';
      return {
        columns,
        // A code such as 999 may be the cause, so the later checks still see these columns.
        mended: features,
        evidence: `Of ${counted(scored, 'new row')}, ${outliers} are far from every cluster, so their probabilities only say which cluster is least far.${cause}`,
        advice:
          'Check that the new rows have the same units and coding as the rows that the model was made from',
      };
    },
  };
}
