import { type Projection, project } from '../data/projection.js';
import { type Table, toCategorical } from '../data/table.js';
import { ClustercertError } from '../errors.js';
import type { Dissimilarity } from '../methods/dissimilarity.js';
import { guardMethod } from '../methods/guard.js';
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
  // A projection has no place for a missing cell, whatever its reducer allows.
  const projection = await (reduce &&
    guardMethod('reducer', reduce).call(() =>
      reduce.fit(conform(scaled, { ...reduce, allowsMissing: false }), context),
    ));
  return {
    given,
    coded,
    scaling,
    projection,
    table: conform(applyTransform(scaled, { projection }), dissimilarity),
  };
}
