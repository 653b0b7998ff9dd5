import { quoteList } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../../reading.js';
import type { Cell, Field } from '../typed-rows.js';
import type { Variable } from './variables.js';

/** The print formats of dates, and of dates with a time. Durations are left as seconds. */
const DATE_FORMATS = [20, 23, 24, 28, 29, 30, 38, 39];
const DATE_TIME_FORMATS = [22, 41];

/** SPSS counts seconds from the start of the Gregorian calendar. */
const EPOCH = Date.UTC(1582, 9, 14);

export function isDate({ format, segments }: Variable): boolean {
  return segments.length === 0 && (DATE_FORMATS.includes(format) || DATE_TIME_FORMATS.includes(format));
}

export function dateText(seconds: number, { format }: Variable): string {
  const date = new Date(EPOCH + 1000 * seconds);
  if (Number.isNaN(date.getTime())) return '';
  return date.toISOString().slice(0, DATE_FORMATS.includes(format) ? 10 : 19);
}

export function isDeclaredMissing(value: Cell, { missing, missingRange: range }: Variable): boolean {
  return (
    missing.includes(value) || (range !== undefined && Number(value) >= range[0] && Number(value) <= range[1])
  );
}

/** The labels of the values that are not missing. A label that two values share gets its value in front. */
export function usableLabels(variable: Variable): Map<Cell, string> {
  const labels = [...variable.labels]
    .map(([value, label]) => [value, label.trim()] as const)
    .filter(([value, label]) => label !== '' && !isDeclaredMissing(value, variable));
  const uses = new Map<string, number>();
  for (const [, label] of labels) uses.set(label, (uses.get(label) ?? 0) + 1);
  return new Map(
    labels.map(([value, label]) => [value, uses.get(label) === 1 ? label : `${value}: ${label}`]),
  );
}

/**
 * Whether a numeric variable is categories if all its values turn out to have labels. It is not if it is
 * ordinal, or if its labels state their own numbers, as "1 - Not at all" does. "Scale" settles nothing, because
 * survey tools and haven write it for every numeric variable.
 */
export function mayBeCategories(variable: Variable, labels: ReadonlyMap<Cell, string>): boolean {
  if (variable.segments.length > 0 || variable.measure === 'ordinal' || labels.size < 2) return false;
  return (
    variable.measure === 'nominal' || [...labels].some(([value, label]) => Number.parseFloat(label) !== value)
  );
}

export function toField(variable: Variable, categories: boolean): Field {
  const { name, segments, labels } = variable;
  if (categories || (segments.length > 0 && labels.size > 0)) return { name, kind: 'categorical' };
  return { name, kind: segments.length > 0 || isDate(variable) ? 'text' : 'numeric' };
}

/** A feature whose values have labels, and whether those labels are what is read. */
export interface LabelledFeature {
  readonly variable: Variable;
  readonly labels: ReadonlyMap<Cell, string>;
  readonly asText: boolean;
}

/** Says what became of the value labels of the features. */
export function reportLabels(features: readonly LabelledFeature[], reading: Reading): void {
  const names = (some: readonly LabelledFeature[]): string =>
    quoteList(some.map(({ variable }) => variable.name));
  const [texts, codes] = [features.filter(({ asText }) => asText), features.filter(({ asText }) => !asText)];
  if (texts.length > 0) reading.decide(`value labels read for ${names(texts)}`);
  if (codes.length > 0) reading.decide(`numbers read, not value labels, for ${names(codes)}`);
  const { ordered, categorical } = reading.options;
  const scales = texts.filter(({ variable, labels }) => variable.measure === 'scale' && labels.size > 2);
  if (scales.length === 0 || ordered?.length || categorical?.length) return;
  const answers = [...scales[0].labels].sort(([a], [b]) => Number(a) - Number(b)).map(([, label]) => label);
  reading.warn(
    `every value of ${names(scales)} has a label, so the labels were read as categories, though the measurement level is Scale. If they are ranks, set the level to Ordinal, or give ${answers.length > 12 ? option('ordered') : option('ordered', answers)}.`,
  );
}
