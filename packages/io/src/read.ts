import { ClustercertError, checkOptions } from '@clustercert/core';

import { groupNames } from './labels/groups.js';
import { withGrid } from './layouts/open.js';
import type { Dataset, LabelOptions, Labels, ReadOptions, Source, TableDescription } from './options.js';
import { Reading } from './reading.js';
import { extent } from './rows/row.js';
import { describeTable, readTable } from './table/table.js';

const MATRIX_LAYOUTS = ['square', 'condensed', 'phylip', 'pairs'];

/** Refuses options that would otherwise be ignored in silence. */
function checkFit({ options, wantsPairs }: Reading): void {
  const { input = 'table', layout = '' } = options;
  if (!wantsPairs && MATRIX_LAYOUTS.includes(layout)) {
    throw new ClustercertError(
      'invalid-option',
      `--layout ${layout} is for a matrix. Give --input distances or --input similarities too.`,
    );
  }
  const roles = ['labels', 'truth', 'columns', 'exclude', 'categorical'] as const;
  const role = input === 'table' ? undefined : roles.find((name) => options[name]?.length);
  if (role === undefined) return;
  const repair = role === 'labels' || role === 'truth' ? `Use --${role}-file.` : 'Leave it out.';
  throw new ClustercertError(
    'invalid-option',
    `--${role} names columns of a table, but --input is ${input}. ${repair}`,
  );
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
  return withGrid(source, reading, (grid) => describeTable(grid, reading));
}

/** Reads a partition or true groups from a table with ids, from one label a line, or from a .npy array. */
export async function readLabels(source: Source, options: LabelOptions): Promise<Labels> {
  const { size } = options;
  checkOptions({ size: { type: 'integer', min: 1, required: true } }, { size }, 'readLabels');
  const reading = new Reading({ ...options, size: undefined }, 'labels');
  return withGrid(source, reading, async (grid) => {
    const { sample } = grid;
    const isList =
      sample.every((row) => extent(row) <= 1) || (sample.length === 1 && extent(sample[0]) === size);
    if (isList) reading.decide('labels joined by position');
    const cells = await (isList
      ? (await import('./labels/list.js')).readList(grid, options, reading)
      : (await import('./labels/keyed.js')).readKeyed(grid, options, reading));
    return { labels: groupNames(cells, reading), ...reading.notes };
  });
}
