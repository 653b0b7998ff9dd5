import {
  type Catalog,
  counted,
  type Details,
  formatSpec,
  type MethodRecord,
  type RunRecord,
} from '@clustercert/core';
import { clip } from './layout.js';

/** What a result does not say of its own run. */
export interface Setting {
  readonly title: string;
  /** What the reader decided about the file. */
  readonly notes: readonly string[];
  readonly catalog: Catalog;
}

const COLUMNS_LISTED = 8;

/** The details that fit on a line: numbers, words and flags. */
export function describeDetails(details: Details = {}): string {
  return Object.entries(details)
    .filter(([, value]) => ['number', 'string', 'boolean'].includes(typeof value))
    .map(([name, value]) => `${name} ${typeof value === 'number' ? Number(value.toPrecision(6)) : value}`)
    .join(', ');
}

/** A method's spec, less the numbers and switches that stand at their defaults. */
export function briefSpec({ name, plugin, options = {} }: MethodRecord, { entries }: Catalog): string {
  const declared = entries.find((entry) => entry.plugin === plugin && entry.definition.name === name)
    ?.definition.options;
  const telling = Object.entries(options).filter(
    ([option, value]) => typeof value === 'string' || value !== declared?.[option]?.default,
  );
  return formatSpec({ name, options: Object.fromEntries(telling) });
}

function describeMethod(method: MethodRecord, catalog: Catalog): string {
  const details = describeDetails(method.details);
  return `${briefSpec(method, catalog)}${details && ` (${details})`}`;
}

function describeColumns({ columns, scale }: RunRecord): string {
  const listed = columns
    .slice(0, COLUMNS_LISTED)
    .map((name) => clip(name, 32))
    .join(', ');
  const more = columns.length > COLUMNS_LISTED ? ` and ${columns.length - COLUMNS_LISTED} more` : '';
  return `${listed}${more}${scale ? ' (scaled)' : ''}`;
}

/** What was read and run, as labelled lines. */
export function methodFacts(method: RunRecord, { notes, catalog }: Setting): [string, string | undefined][] {
  const { reduce, dissimilarity, partitioner, sample } = method;
  const distance = dissimilarity ? describeMethod(dissimilarity, catalog) : 'as given';
  return [
    ['Read', notes.join('; ')],
    method.source?.input === 'allocations'
      ? ['Sweeps', String(method.columns.length)]
      : ['Columns', describeColumns(method)],
    ['Reduced by', reduce && describeMethod(reduce, catalog)],
    [
      'Distance',
      sample ? `${distance}, with means estimated from ${counted(sample, 'row')} per cluster` : distance,
    ],
    ['Partition', partitioner ? describeMethod(partitioner, catalog) : 'as given'],
  ];
}
