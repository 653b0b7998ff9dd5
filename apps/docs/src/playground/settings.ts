import { formatSpec } from '@clustercert/core';
import type { ReadOptions } from '@clustercert/io';
import { commandLine } from '../../../cli/src/job/command-line.js';
import type { JobSettings } from '../../../cli/src/job/job.js';
import {
  type ColumnChoice,
  columnWith,
  type Form,
  holdsPairs,
  holdsTable,
  type MethodChoice,
} from './form.js';

/** One run of `score`. Each setting is named as its flag is. */
export interface Settings extends JobSettings {
  readonly scorer?: string;
}

function toSpec({ name, options }: MethodChoice): string | undefined {
  return name && formatSpec({ name, options });
}

function roleOptions(all: readonly ColumnChoice[]): ReadOptions {
  const names = (columns: ColumnChoice[]): string[] | undefined =>
    columns.length > 0 ? columns.map(({ name }) => name) : undefined;
  const features = all.filter(({ chosen }) => chosen === 'feature' || chosen === 'category');
  const excluded = all.filter(({ chosen }) => chosen === 'excluded');
  // A column that the reader would leave out by itself becomes a feature only by being named.
  const named =
    features.length > 0 &&
    (features.length < excluded.length || features.some(({ role }) => role !== 'feature'));
  const id = columnWith(all, 'id');
  return {
    id: id === all.find(({ role }) => role === 'id') ? undefined : (id?.name ?? false),
    columns: named ? names(features) : undefined,
    exclude: named ? undefined : names(excluded),
    categorical: names(all.filter(({ chosen }) => chosen === 'category')),
    labels: columnWith(all, 'labels')?.name,
    truth: columnWith(all, 'truth')?.name,
  };
}

/** What the visible controls ask for. */
export function toSettings(form: Form): Settings {
  const { k, missing, noise, tuning, exponent, targetRate, ambiguousBelow, sample, seed } = form;
  const read = { ...form.reading, ...(holdsTable(form) && roleOptions(form.columns)) };
  return {
    read,
    ...(holdsTable(form) && { missing, scale: form.scale || undefined, reduce: toSpec(form.reduce) }),
    ...(!holdsPairs(form) && { distance: toSpec(form.distance) }),
    ...(read.labels === undefined ? { k, partitioner: toSpec(form.partitioner) } : { noise }),
    scorer: toSpec(form.scorer),
    ...(tuning === 'exponent' && { exponent }),
    ...(tuning === 'targetRate' && { targetRate }),
    ...((tuning === 'stability' || tuning === 'labels') && { calibrate: tuning }),
    ambiguousBelow,
    sample,
    seed,
  };
}

function toArguments([setting, value]: [string, unknown]): string[] {
  const name = setting.replace(/[A-Z]/g, '-$&').toLowerCase();
  if (value === undefined) return [];
  if (typeof value === 'boolean') return [value ? `--${name}` : `--no-${name}`];
  const text = Array.isArray(value)
    ? value.map((column) => (/,|^\s|\s$|^$/.test(column) ? `"${column}"` : column)).join(',')
    : String(value);
  return [name.length === 1 ? `-${name}` : `--${name}`, text];
}

/** The command that does the same in a terminal. */
export function toCommand(fileName: string, { read, ...rest }: Settings): string {
  const path = fileName.startsWith('-') ? `./${fileName}` : fileName;
  return commandLine(['score', path, ...Object.entries({ ...read, ...rest }).flatMap(toArguments)]);
}
