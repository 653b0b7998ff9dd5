import { counted, type Details, formatSpec, type MethodRecord, type RunRecord } from '@clustercert/core';
import { clip } from './layout.js';

const COLUMNS_LISTED = 8;

/** The details that fit on a line: numbers, words and flags. */
export function describeDetails(details: Details = {}): string {
  return Object.entries(details)
    .filter(([, value]) => ['number', 'string', 'boolean'].includes(typeof value))
    .map(([name, value]) => `${name} ${typeof value === 'number' ? Number(value.toPrecision(6)) : value}`)
    .join(', ');
}

function describeMethod(method: MethodRecord): string {
  const details = describeDetails(method.details);
  return details ? `${formatSpec(method)} (${details})` : formatSpec(method);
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
export function methodFacts(method: RunRecord, notes: readonly string[]): [string, string | undefined][] {
  const { reduce, dissimilarity, partitioner, sample } = method;
  const distance = dissimilarity ? describeMethod(dissimilarity) : 'as given';
  return [
    ['Read', notes.join('; ')],
    ['Columns', describeColumns(method)],
    ['Reduced by', reduce && describeMethod(reduce)],
    [
      'Distance',
      sample ? `${distance}, with means estimated from ${counted(sample, 'row')} per cluster` : distance,
    ],
    ['Partition', partitioner ? describeMethod(partitioner) : 'as given'],
  ];
}
