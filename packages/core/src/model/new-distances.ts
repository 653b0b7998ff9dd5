import { type NumericColumn, rowId, stackRows, type Table } from '../data/table.js';
import { ClustercertError } from '../errors.js';
import { applyTransform } from '../features/features.js';
import { blankAsLevel, requireComplete } from '../features/missing.js';
import { conform } from '../features/needs.js';
import { prepareDistances } from '../flow/prepare.js';
import type { Dissimilarity, Distances } from '../methods/dissimilarity.js';
import { guardMethod } from '../methods/guard.js';
import { guardDistances } from '../pairs/guarded.js';
import { counted, quote } from '../phrases.js';
import type { Context } from '../run/context.js';
import { alignColumns, columnsByName } from './align.js';
import { type ModelJson, restoreColumn } from './format.js';

/** The columns of new rows that a model reads: its features, or a distance to each of its individuals. */
export function modelColumns(table: Table, { method, ids, columns }: ModelJson): Table {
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
    return { ...table, columns: columnsByName(table, ids, 'original individual') };
  if (table.columns.length === ids.length) return table;
  throw new ClustercertError(
    'invalid-data',
    `The model was made from distances among ${counted(ids.length, 'individual')}, but each new row has ${counted(table.columns.length, 'value')}. Give a new row its distance to each of them.`,
  );
}

/** New-by-old distances, as distances over the old individuals followed by the new. */
export function readyDistances(fresh: Table, { ids }: ModelJson): Distances {
  const name = 'A model made from distances';
  const columns = conform(fresh, { name, accepts: 'numeric' }).columns as NumericColumn[];
  for (const [old, { values }] of columns.entries()) {
    const row = values.findIndex((value) => value < -1e-12);
    if (row < 0) continue;
    throw new ClustercertError(
      'invalid-data',
      `A distance cannot be negative, but new row ${quote(rowId(fresh, row))} is ${values[row]} from ${quote(ids[old])}. Mend that cell.`,
    );
  }
  return {
    size: ids.length + fresh.size,
    between(i, j) {
      const [old, row] = [Math.min(i, j), Math.max(i, j) - ids.length];
      if (old < ids.length && row >= 0) return Math.max(0, columns[old].values[row]);
      throw new ClustercertError(
        'invalid-model',
        `${name} knows only new-by-old distances, and its scorer asked for another. Choose another scorer.`,
      );
    },
  };
}

const PAIRS_PROBED = 200;

/** Distances over the model's rows followed by new ones, measured as the model measured its own. */
export async function extendedDistances(
  given: Table,
  json: ModelJson,
  dissimilarity: Dissimilarity,
  allowUnseen: boolean,
  context: Context,
): Promise<{ distances: Distances; table: Table }> {
  const coded = {
    size: json.ids.length,
    ids: json.ids,
    columns: json.columns.map(restoreColumn),
    auxiliary: json.auxiliary.map(restoreColumn),
  };
  const aligned = alignColumns(given, coded, allowUnseen, context);
  const freshCoded = {
    size: given.size,
    ids: given.ids,
    columns: json.method.missing === 'level' ? aligned.map(blankAsLevel) : aligned,
  };
  if (json.projection) requireComplete(freshCoded, 'The projection');
  const [old, fresh] = [coded, freshCoded].map((rows) => conform(applyTransform(rows, json), dissimilarity));
  // The model's own rows were warned about when it was made.
  const quiet = { ...context, warn: () => {} };
  // A dissimilarity of categories codes the axes afresh, and both sets of rows need the same codes.
  const table = json.projection ? { ...fresh, columns: alignColumns(fresh, old, true, quiet) } : fresh;
  const original = await prepareDistances(old, dissimilarity, quiet);
  const guard = guardMethod('dissimilarity', dissimilarity);
  if (original.extend) {
    const ids = [...json.ids, ...Array.from({ length: table.size }, (_, row) => rowId(table, row))];
    return {
      table,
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
  return { table, distances };
}
