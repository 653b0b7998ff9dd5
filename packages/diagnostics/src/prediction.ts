import { type Assessment, type Diagnostic, type Rows, toTable } from '@clustercert/core';
import { mostlyOutliers } from './checks/mostly-outliers.js';
import { runChecks } from './diagnose.js';
import { NEW_ROW_CHECKS } from './list.js';
import type { DiagnoseOptions } from './options.js';
import { toSubject } from './subject.js';

/**
 * Checks that the result of `predict` is about rows like the model's. Given the new `rows`, and the model's
 * dissimilarity among the options, it checks their cells as well.
 */
export function diagnosePrediction(
  prediction: Assessment,
  rows: Rows = [],
  options: DiagnoseOptions = {},
): Diagnostic[] {
  const { method } = prediction;
  const table = toTable(rows);
  const used = new Set(method.columns);
  const columns = table.columns.filter(({ name }) => used.has(name));
  const subject = toSubject(
    { ...table, columns },
    { ...options, missing: options.missing ?? method.missing },
  );
  return runChecks([mostlyOutliers(prediction), ...NEW_ROW_CHECKS], subject);
}
