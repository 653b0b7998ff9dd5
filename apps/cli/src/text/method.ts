import {
  type Catalog,
  counted,
  type Details,
  formatSpec,
  type MethodRecord,
  type RunRecord,
} from '@clustercert/core';
import { clip, grouped } from './layout.js';

/** What a result does not say of its own run. */
export interface Setting {
  readonly title: string;
  /** What was decided on the way, such as how the file was read. */
  readonly notes: readonly string[];
  readonly catalog: Catalog;
}

/** The part of a record that results of every kind have. */
type Described = Pick<
  RunRecord,
  'columns' | 'scale' | 'weights' | 'reduce' | 'dissimilarity' | 'partitioner' | 'sample' | 'source'
>;

/** How many characters the lists of columns and of notes may take. */
const ROOM = { columns: 52, notes: 250 };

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
    ([option, value]) =>
      (typeof value === 'string' && value !== 'auto') || value !== declared?.[option]?.default,
  );
  return formatSpec({ name, options: Object.fromEntries(telling) });
}

/** As many items as there is room for, and at least one, then a count of the rest. */
function listWithin(items: readonly string[], room: number, separator = ', '): string {
  let left = room + separator.length;
  const over = items.findIndex((item, at) => {
    left -= item.length + separator.length;
    return at > 0 && left < 0;
  });
  return over < 0
    ? items.join(separator)
    : `${items.slice(0, over).join(separator)} and ${grouped(items.length - over)} more`;
}

function describeData(
  { columns, scale, weights, source }: Described,
  missingCells: number | undefined,
): string {
  if (source?.input === 'allocations') return counted(columns.length, 'MCMC iteration');
  const names = listWithin(
    columns.map((name) => clip(name, 24)),
    ROOM.columns,
  );
  const missing =
    missingCells === 0 ? 'no missing cells' : missingCells && counted(missingCells, 'missing cell');
  const parts = [
    names && `${names}${scale ? ' (scaled)' : ''}`,
    missing,
    weights === 'sampling' && 'sampling weights',
  ];
  return parts.filter(Boolean).join('; ');
}

/** The steps from the columns to the clusters. */
function methodSteps({ reduce, dissimilarity, partitioner, sample }: Described, catalog: Catalog): string[] {
  const distance = dissimilarity ? `${briefSpec(dissimilarity, catalog)} distance` : 'precomputed distances';
  return [
    ...(reduce ? [`reduced by ${briefSpec(reduce, catalog)}`] : []),
    sample ? `${distance}, from ${counted(sample, 'row')} per cluster` : distance,
    partitioner ? `clustered by ${briefSpec(partitioner, catalog)}` : 'given labels',
  ];
}

/** What was read and run, as labelled lines. `later` are the steps after the clustering. */
export function methodFacts(
  method: Described,
  { notes, catalog }: Setting,
  { later = [], missingCells }: { later?: readonly string[]; missingCells?: number } = {},
): [string, string][] {
  return [
    ['Data', describeData(method, missingCells)],
    ['Notes', listWithin(notes, ROOM.notes, '; ')],
    ['Method', [...methodSteps(method, catalog), ...later].join('; ')],
  ];
}
