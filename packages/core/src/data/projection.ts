import { ClustercertError } from '../base/errors.js';
import { quote } from '../base/phrases.js';
import { finite, list, record, type Shape, text, where } from '../base/shape.js';
import { type NumericColumn, type Table, toCategorical } from './table.js';

/** What one column adds to a row's coordinates: its centred value times `weights`, or its level's weights. */
export type ProjectionTerm =
  | { readonly column: string; readonly center: number; readonly weights: readonly number[] }
  | {
      readonly column: string;
      readonly levels: readonly string[];
      readonly weights: readonly (readonly number[])[];
    };

/** A fitted linear map from columns to a few axes. It is plain data, so a saved model can hold it. */
export interface Projection {
  /** The axes' names, such as PC1 and PC2. */
  readonly axes: readonly string[];
  /** Each axis's share of the total variance. */
  readonly explained: readonly number[];
  readonly terms: readonly ProjectionTerm[];
}

export const projectionShape = record<Projection>(({ axes }) => ({
  axes: (value) => list(text)(value) ?? where(() => axes.length > 0)(value),
  terms: list(
    record<ProjectionTerm>(
      (term): Record<string, Shape> =>
        'levels' in term
          ? {
              column: text,
              levels: list(text),
              weights: list(list(finite, axes.length), term.levels?.length),
            }
          : { column: text, center: finite, weights: list(finite, axes.length) },
    ),
  ),
}));

/** Rows' coordinates on the axes. Columns are matched by name. A level unknown to the fit adds nothing. */
export function project(table: Table, projection: Projection): Table {
  const axes = projection.axes.map(
    (name): NumericColumn => ({ kind: 'numeric', name, values: new Float64Array(table.size) }),
  );
  const byName = new Map(table.columns.map((column) => [column.name, column]));
  for (const term of projection.terms) {
    const column = byName.get(term.column);
    if (column && 'levels' in term) {
      const { levels, codes } = toCategorical(column);
      const known = new Map(term.levels.map((level, at) => [level, term.weights[at]]));
      for (const [axis, { values }] of axes.entries()) {
        const weights = levels.map((level) => known.get(level)?.[axis] ?? 0);
        for (let row = 0; row < table.size; row++) values[row] += weights[codes[row]];
      }
    } else if (column?.kind === 'numeric' && 'center' in term) {
      for (const [axis, { values }] of axes.entries()) {
        const weight = term.weights[axis];
        for (let row = 0; row < table.size; row++) values[row] += (column.values[row] - term.center) * weight;
      }
    } else {
      throw new ClustercertError(
        'unknown-column',
        `The projection needs column ${quote(term.column)}, with the kind of values that it was fitted to. Add that column.`,
      );
    }
  }
  return { ...table, columns: axes };
}
