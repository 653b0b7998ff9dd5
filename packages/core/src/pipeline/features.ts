import type { Context } from '../base/context.js';
import { option } from '../base/option-names.js';
import { refuseOption } from '../base/options.js';
import type { Dissimilarity } from '../contracts/dissimilarity.js';
import type { Reducer } from '../contracts/reducer.js';
import { blankAsLevel, blankAsZero } from '../data/missing.js';
import { type Projection, project, projectionShape } from '../data/projection.js';
import { applyScaling, type ColumnScale, fitScaling } from '../data/scaling.js';
import { type Table, toCategorical } from '../data/table.js';
import type { Weights } from '../data/weights.js';
import { guardMethod } from '../plugins/guard.js';
import { conform, requireWeightsAccepted } from '../plugins/needs.js';
import type { Individuals } from './individuals.js';
import type { DataOptions } from './options.js';

/** What was learnt from the data on the way to the dissimilarity. New rows go through it unchanged. */
export interface Transform {
  readonly scaling?: readonly ColumnScale[];
  readonly projection?: Projection;
}

/** The features at each step from the user's table to the dissimilarity's. */
export interface Features extends Transform {
  readonly dissimilarity: Dissimilarity;
  readonly given: Table;
  /** With numbers and blanks turned into categories where that was asked for. A model keeps this one. */
  readonly coded: Table;
  /** Scaled and reduced. */
  readonly table: Table;
}

export function applyTransform(coded: Table, { scaling, projection }: Transform): Table {
  const scaled = scaling ? applyScaling(coded, scaling) : coded;
  return projection ? project(scaled, projection) : scaled;
}

async function fitProjection(
  reducer: Reducer,
  scaled: Table,
  context: Context,
  weights?: Weights,
): Promise<Projection> {
  requireWeightsAccepted('reducer', reducer, weights);
  // A projection has no place for a missing cell, whatever its reducer allows.
  const table = conform(scaled, { name: reducer.name, accepts: reducer.accepts });
  const guard = guardMethod('reducer', reducer);
  const projection = await guard.call(() => reducer.fit(table, context, weights), table);
  const flaw = projectionShape(projection);
  if (flaw !== undefined) throw guard.fault(`returned no valid projection${flaw}`);
  return projection;
}

/** The columns that the dissimilarity will see. Precomputed distances have none. */
export async function makeFeatures(
  { data, weights }: Individuals,
  { dissimilarity, reduce, scale, missing }: DataOptions,
  context: Context,
): Promise<Features | undefined> {
  if ('between' in data || !dissimilarity) return undefined;
  if (dissimilarity.needsOwnUnits && (scale || reduce)) {
    refuseOption(
      `${dissimilarity.name} reads values in their own units, which ${option(scale ? 'scale' : 'reduce')} would change. Leave it out.`,
    );
  }
  const given = missing === 'zero' ? { ...data, columns: data.columns.map(blankAsZero) } : data;
  const typed =
    (reduce ?? dissimilarity).accepts === 'categorical' ? given.columns.map(toCategorical) : given.columns;
  const coded = { ...given, columns: missing === 'level' ? typed.map(blankAsLevel) : typed };
  const scaling = scale ? fitScaling(coded, context, weights) : undefined;
  const scaled = applyTransform(coded, { scaling });
  const projection = reduce && (await fitProjection(reduce, scaled, context, weights));
  const table = conform(applyTransform(scaled, { projection }), dissimilarity);
  return { dissimilarity, given, coded, scaling, projection, table };
}
