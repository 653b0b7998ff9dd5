import { type Projection, project, projectionShape } from '../data/projection.js';
import { type Table, toCategorical } from '../data/table.js';
import { ClustercertError } from '../errors.js';
import type { Dissimilarity } from '../methods/dissimilarity.js';
import { guardMethod } from '../methods/guard.js';
import type { Reducer } from '../methods/reducer.js';
import type { DataOptions } from '../options.js';
import { quote } from '../phrases.js';
import type { Context } from '../run/context.js';
import { blankAsLevel } from './missing.js';
import { conform } from './needs.js';
import { applyScaling, type ColumnScale, fitScaling } from './scaling.js';

/** What was learnt from the data on the way to the dissimilarity. New rows go through it unchanged. */
export interface Transform {
  readonly scaling?: readonly ColumnScale[];
  readonly projection?: Projection;
}

/** The features at each step from the user's table to the dissimilarity's. */
export interface Features extends Transform {
  readonly given: Table;
  /** With numbers and blanks turned into categories where that was asked for. A model keeps this one. */
  readonly coded: Table;
  /** Scaled and reduced. */
  readonly table: Table;
}

/** Moves the columns that the dissimilarity names as auxiliary out of the features. */
export function setAuxiliaryAside(table: Table, { name, auxiliary: names = [] }: Dissimilarity): Table {
  const all = [...table.columns, ...(table.auxiliary ?? [])];
  const auxiliary = names.map((wanted) => {
    const column = all.find((candidate) => candidate.name === wanted);
    if (column) return column;
    throw new ClustercertError(
      'unknown-column',
      `${name} needs column ${quote(wanted)}, which the data lacks. Check its spelling.`,
    );
  });
  const columns = table.columns.filter((column) => !names.includes(column.name));
  if (columns.length === 0) {
    throw new ClustercertError(
      'invalid-data',
      'No column is left to measure distances on. Name some with --columns.',
    );
  }
  return { ...table, columns, auxiliary };
}

export function applyTransform(coded: Table, { scaling, projection }: Transform): Table {
  const scaled = scaling ? applyScaling(coded, scaling) : coded;
  return projection ? project(scaled, projection) : scaled;
}

async function fitProjection(reducer: Reducer, scaled: Table, context: Context): Promise<Projection> {
  // A projection has no place for a missing cell, whatever its reducer allows.
  const table = conform(scaled, { name: reducer.name, accepts: reducer.accepts });
  const guard = guardMethod('reducer', reducer);
  const projection = await guard.call(() => reducer.fit(table, context), table);
  const flaw = projectionShape(projection);
  if (flaw !== undefined) throw guard.fault(`returned no valid projection${flaw}`);
  return projection;
}

export async function prepareFeatures(
  given: Table,
  dissimilarity: Dissimilarity,
  { reduce, scale, missing }: DataOptions,
  context: Context,
): Promise<Features> {
  const typed =
    (reduce ?? dissimilarity).accepts === 'categorical' ? given.columns.map(toCategorical) : given.columns;
  const coded = { ...given, columns: missing === 'level' ? typed.map(blankAsLevel) : typed };
  const scaling = scale ? fitScaling(coded, context) : undefined;
  const scaled = applyTransform(coded, { scaling });
  const projection = reduce && (await fitProjection(reduce, scaled, context));
  return {
    given,
    coded,
    scaling,
    projection,
    table: conform(applyTransform(scaled, { projection }), dissimilarity),
  };
}
