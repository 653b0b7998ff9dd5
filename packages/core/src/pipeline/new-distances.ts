import type { Context } from '../base/context.js';
import { ClustercertError } from '../base/errors.js';
import { counted, quote } from '../base/phrases.js';
import type { Dissimilarity } from '../contracts/dissimilarity.js';
import { alignColumns, columnsByName } from '../data/alignment.js';
import type { Distances } from '../data/distances.js';
import { blankAsLevel, blankAsZero, requireComplete } from '../data/missing.js';
import { isList, type Rows, toTable } from '../data/rows.js';
import { type NumericColumn, rowId, stackRows, type Table } from '../data/table.js';
import { type ModelJson, restoreColumn, storedWeights } from '../formats/model.js';
import { guardMethod } from '../plugins/guard.js';
import { guardDistances } from '../plugins/guarded-distances.js';
import { conform } from '../plugins/needs.js';
import { prepareDistances } from './distances.js';
import { applyTransform, type Features } from './features.js';

/** Distances over a model's individuals followed by new ones. */
export interface NewDistances {
  readonly distances: Distances;
  /** The new rows' features, after scaling and reduction. */
  readonly table?: Table;
  /** The features of the old and new rows together. They are a copy, so they are made only on request. */
  features?(): Features;
}

/** The columns of new rows that a model reads: its features, or a distance to each of its individuals. */
function columnsOf(table: Table, { method, ids, columns }: ModelJson): Table {
  if (method.dissimilarity)
    return {
      ...table,
      columns: columnsByName(
        table,
        columns.map(({ name }) => name),
        'of its features',
      ),
    };
  const names = new Set(table.columns.map(({ name }) => name));
  const unnamed =
    table.columns.every(({ name }, at) => name === `V${at + 1}`) ||
    ids.every((id, at) => id === String(at + 1));
  if (!unnamed || ids.every((id) => names.has(id)))
    return { ...table, columns: columnsByName(table, ids, 'original row') };
  if (table.columns.length === ids.length) return table;
  throw new ClustercertError(
    'invalid-data',
    `The model was made from distances among ${counted(ids.length, 'row')}, but each new row has ${counted(table.columns.length, 'value')}. Each new row needs its distance to every original row.`,
  );
}

/** New rows, cut down to the columns that a model reads. */
export function modelColumns(rows: Rows, json: ModelJson): Table {
  const given = toTable(rows);
  if (given.size === 0)
    throw new ClustercertError('invalid-data', 'There are no new rows to score. Give at least one.');
  const table = columnsOf(given, json);
  const positional =
    Array.isArray(rows) && isList(rows[0]) && table.columns.every(({ name }, at) => name === `V${at + 1}`);
  if (!positional || given.columns.length <= table.columns.length) return table;
  throw new ClustercertError(
    'invalid-data',
    `The model's rows have ${counted(table.columns.length, 'value')}, but the new rows have ${given.columns.length}. Drop the others.`,
  );
}

/** New-by-old distances, as distances over the old individuals followed by the new. */
function givenDistances(fresh: Table, { ids }: ModelJson): Distances {
  const name = 'A model made from distances';
  const columns = conform(fresh, { name, accepts: 'numeric' }).columns as NumericColumn[];
  for (const [old, { values }] of columns.entries()) {
    const row = values.findIndex((value) => value < -1e-12);
    if (row < 0) continue;
    throw new ClustercertError(
      'invalid-data',
      `A distance cannot be negative, but new row ${quote(rowId(fresh, row))} is ${values[row]} from ${quote(ids[old])}. Fix that cell.`,
    );
  }
  return {
    size: ids.length + fresh.size,
    between(i, j) {
      const [old, row] = [Math.min(i, j), Math.max(i, j) - ids.length];
      if (old < ids.length && row >= 0) return Math.max(0, columns[old].values[row]);
      throw new ClustercertError(
        'invalid-model',
        `${name} has only the distances from new rows to the original ones, but a method asked for others. Choose another scorer or calibrator.`,
      );
    },
  };
}

const PAIRS_PROBED = 200;
const FILLS = { level: blankAsLevel, zero: blankAsZero, skip: undefined };

/** Distances over the model's rows followed by new ones, measured as the model measured its own. */
async function extendedDistances(
  given: Table,
  json: ModelJson,
  dissimilarity: Dissimilarity,
  allowUnseen: boolean,
  context: Context,
): Promise<NewDistances> {
  const coded = {
    size: json.ids.length,
    ids: json.ids,
    columns: json.columns.map(restoreColumn),
    auxiliary: json.auxiliary.map(restoreColumn),
  };
  const aligned = alignColumns(given, coded, allowUnseen, context);
  const fill = FILLS[json.method.missing ?? 'skip'];
  const freshCoded = { size: given.size, ids: given.ids, columns: fill ? aligned.map(fill) : aligned };
  if (json.projection) requireComplete(freshCoded, 'The projection');
  const [old, fresh] = [coded, freshCoded].map((rows) => conform(applyTransform(rows, json), dissimilarity));
  // The model's own rows were warned about when it was made.
  const quiet = { ...context, warn: () => {} };
  // A dissimilarity of categories codes the axes afresh, and both sets of rows need the same codes.
  const table = json.projection ? { ...fresh, columns: alignColumns(fresh, old, true, quiet) } : fresh;
  const features = (): Features => {
    const all = stackRows(coded, freshCoded);
    const { scaling, projection } = json;
    return { dissimilarity, given: all, coded: all, scaling, projection, table: stackRows(old, table) };
  };
  const original = await prepareDistances(old, dissimilarity, quiet, storedWeights(json));
  const guard = guardMethod('dissimilarity', dissimilarity);
  if (original.extend) {
    const ids = [...json.ids, ...Array.from({ length: table.size }, (_, row) => rowId(table, row))];
    return {
      table,
      features,
      distances: guardDistances(await original.extend(table, context), guard, { size: ids.length, ids }),
    };
  }
  const distances = await prepareDistances(stackRows(old, table), dissimilarity, context);
  for (let row = 1; row < Math.min(old.size, PAIRS_PROBED); row++) {
    const [before, after] = [original.between(row - 1, row), distances.between(row - 1, row)];
    if (Math.abs(before - after) > 1e-9 * Math.max(before, 1e-6)) {
      throw guard.fault(
        'changes its distances when rows are added, so it needs an extend function to score new ones',
      );
    }
  }
  return { table, features, distances };
}

export async function makeNewDistances(
  rows: Table,
  json: ModelJson,
  dissimilarity: Dissimilarity | undefined,
  allowUnseen: boolean,
  context: Context,
): Promise<NewDistances> {
  if (!dissimilarity) return { distances: givenDistances(rows, json) };
  return extendedDistances(rows, json, dissimilarity, allowUnseen, context);
}
