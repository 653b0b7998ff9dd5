import { ClustercertError, checkOptions } from '@clustercert/core';
import { option } from '@clustercert/core/internal';

import { withGrid } from './layouts/open.js';
import type { Dataset, LabelOptions, Labels, ReadOptions, Source, TableDescription } from './options.js';
import { Reading } from './reading.js';
import { describeTable, readTable } from './table/table.js';

const MATRIX_LAYOUTS = ['square', 'condensed', 'phylip', 'pairs'];

const TABLE_OPTIONS = [
  'labels',
  'truth',
  'columns',
  'exclude',
  'categorical',
  'keep',
  'counts',
  'weights',
  'transpose',
  'pivot',
  'ordered',
] as const;

/** Refuses options that would otherwise be ignored in silence. */
function checkFit({ options, wantsPairs }: Reading): void {
  const { input = 'table', layout = '' } = options;
  if (!wantsPairs && MATRIX_LAYOUTS.includes(layout)) {
    throw new ClustercertError(
      'invalid-option',
      `${option('layout', layout)} is for a matrix. Give ${option('input', 'distances')} or ${option('input', 'similarities')} too.`,
    );
  }
  const refuse = (message: string): never => {
    throw new ClustercertError('invalid-option', message);
  };
  if (options.counts !== undefined && options.weights !== undefined) {
    refuse(`${option('counts')} and ${option('weights')} cannot be used together. Choose one.`);
  }
  if (options.pivot && (!Array.isArray(options.pivot) || options.pivot.length !== 2)) {
    refuse(`${option('pivot')} takes two columns: that of the variables' names, and that of their values.`);
  }
  const given = (name: keyof ReadOptions): boolean => [options[name] || []].flat().length > 0;
  const role = input === 'table' ? undefined : TABLE_OPTIONS.find(given);
  if (role === undefined) return;
  const repair = role === 'labels' || role === 'truth' ? `Use ${option(`${role}File`)}.` : 'Leave it out.';
  const job = ['transpose', 'ordered'].includes(role) ? 'is for' : 'names columns of';
  refuse(`${option(role)} ${job} a table, but ${option('input')} is ${input}. ${repair}`);
}

/** Reads a table, distances, similarities or allocations, in any layout, and says what it guessed. */
export async function readData(source: Source, options: ReadOptions = {}): Promise<Dataset> {
  const reading = new Reading(options);
  const { input = 'table' } = options;
  checkFit(reading);
  return withGrid(source, reading, async (grid) => {
    if (input === 'table') return readTable(grid, reading);
    // Most runs read a table, and start sooner for not loading the other readers.
    const read = reading.wantsPairs
      ? (await import('./matrix/matrix.js')).readMatrix
      : (await import('./allocations.js')).readAllocations;
    const data = await read(grid, reading);
    return { input, data, ...reading.notes };
  });
}

/** Lists a table's columns with their kinds and roles. One that could not be a feature is marked, not refused. */
export async function describeColumns(source: Source, options: ReadOptions = {}): Promise<TableDescription> {
  const reading = new Reading({ ...options, input: 'table' });
  reading.lenient = true;
  checkFit(reading);
  return withGrid(source, reading, (grid) => describeTable(grid, reading));
}

/** Reads a partition or true groups from a table with ids, from one label a line, or from a .npy array. */
export async function readLabels(source: Source, options: LabelOptions): Promise<Labels> {
  const { size } = options;
  checkOptions({ size: { type: 'integer', min: 1, required: true } }, { size }, 'readLabels');
  const reading = new Reading({ ...options, size: undefined, missing: undefined }, 'labels');
  const { labelsOf } = await import('./labels/labels.js');
  return withGrid(source, reading, (grid) => labelsOf(grid, options, reading));
}
