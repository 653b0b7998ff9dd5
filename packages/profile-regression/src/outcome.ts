import {
  type CategoricalColumn,
  ClustercertError,
  counted,
  quote,
  quoteList,
  type Table,
} from '@clustercert/core';
import { withObservedLevels } from './covariates.js';

/** An outcome as the model reads it. Continuous values are standardised, and NaN where missing. */
export type Outcome =
  | { readonly kind: 'binary'; readonly column: CategoricalColumn }
  | { readonly kind: 'continuous'; readonly values: Float64Array };

function standardise(values: Float64Array): Float64Array {
  const observed = values.filter((value) => !Number.isNaN(value));
  const mean = observed.reduce((sum, value) => sum + value / observed.length, 0);
  const length = observed.reduce((sum, value) => Math.hypot(sum, value - mean), 0);
  return values.map((value) => ((value - mean) / length) * Math.sqrt(observed.length - 1));
}

/** The named column: binary if it has two distinct values, and continuous if it has more numbers. */
export function readOutcome(table: Table, name: string): Outcome {
  const columns = [...(table.auxiliary ?? []), ...table.columns];
  const found = columns.find((column) => column.name === name);
  if (!found) {
    throw new ClustercertError(
      'unknown-column',
      `The outcome of profile-regression must be a column, but there is no ${quote(name)}. Choose from ${quoteList(columns.map((column) => column.name))}.`,
    );
  }
  const column = withObservedLevels(found);
  const { length } = column.levels;
  if (length === 2) return { kind: 'binary', column };
  if (length > 2 && found.kind === 'numeric')
    return { kind: 'continuous', values: standardise(found.values) };
  const held =
    length < 2
      ? `${counted(length, 'distinct value')}. Choose a column that varies`
      : `${length} categories: ${quoteList(column.levels)}. Merge them into two, or give numbers`;
  throw new ClustercertError(
    'invalid-data',
    `The outcome of profile-regression must be binary or continuous, but column ${quote(name)} has ${held}.`,
  );
}
