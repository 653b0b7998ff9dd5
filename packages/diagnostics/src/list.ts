import { blankAsAbsent } from './checks/blank-as-absent.js';
import { constantColumn } from './checks/constant-column.js';
import { continuousAsCategory } from './checks/continuous-as-category.js';
import { coordinates } from './checks/coordinates.js';
import { dominantColumn } from './checks/dominant-column.js';
import { longTable } from './checks/long-table.js';
import { missingCode } from './checks/missing-code.js';
import { missingMark } from './checks/missing-mark.js';
import { MOSTLY_OUTLIERS } from './checks/mostly-outliers.js';
import { orderedCategories } from './checks/ordered-categories.js';
import { possibleNoise } from './checks/possible-noise.js';
import { recordNumber } from './checks/record-number.js';
import { repeatsLabels } from './checks/repeats-labels.js';
import { sparseRow } from './checks/sparse-row.js';
import { transposed } from './checks/transposed.js';
import { weightColumn } from './checks/weight-column.js';
import type { Check } from './subject.js';

/**
 * Worst first: the wrong rows, then columns that are no features, then misread cells, then an unsuitable distance.
 * A cause also comes before its symptoms, so a record number is not reported again for dominating.
 */
export const CHECKS: readonly Check[] = [
  transposed,
  longTable,
  repeatsLabels,
  recordNumber,
  weightColumn,
  missingCode,
  missingMark,
  blankAsAbsent,
  continuousAsCategory,
  coordinates,
  dominantColumn,
  sparseRow,
  possibleNoise,
  constantColumn,
  orderedCategories,
];

/** A model has fixed the columns and the distance, so only the cells of new rows can be at fault. */
export const NEW_ROW_CHECKS: readonly Check[] = [missingCode, missingMark, sparseRow];

/** Every diagnostic's code. */
export const CODES: readonly string[] = [...CHECKS.map(({ code }) => code), MOSTLY_OUTLIERS];
