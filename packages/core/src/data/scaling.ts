import type { Context } from '../base/context.js';
import { option } from '../base/option-names.js';
import { quoteList } from '../base/phrases.js';
import type { Column, NumericColumn, Table } from './table.js';
import { type Weights, weightOf } from './weights.js';

/** One column's mean and standard deviation. A constant column has a `spread` of 0. */
export interface ColumnScale {
  readonly column: string;
  readonly center: number;
  readonly spread: number;
}

function fitColumn({ name, values }: NumericColumn, weights?: Weights): ColumnScale {
  // A power of two changes no digit, and keeps the squares in range.
  let largest = 0;
  for (const value of values) if (Math.abs(value) > largest) largest = Math.abs(value);
  const unit = 2 ** Math.max(-1022, Math.floor(Math.log2(largest)) - 1);
  // Welford's update is exact for a constant column, and keeps its digits under a large offset.
  let [total, totalOfSquares, center, squares] = [0, 0, 0, 0];
  for (let row = 0; row < values.length; row++) {
    if (Number.isNaN(values[row])) continue;
    const weight = weightOf(weights, row);
    const step = values[row] / unit - center;
    total += weight;
    totalOfSquares += weight * weight;
    center += step / (total / weight);
    squares += weight * step * (values[row] / unit - center);
  }
  // Sampling weights take the divisor of R's `cov.wt`, which does not depend on their scale.
  const freedom = total - (weights?.kind === 'sampling' ? totalOfSquares / total : 1);
  return {
    column: name,
    center: center * unit,
    spread: freedom > 0 ? Math.sqrt(squares / freedom) * unit : 0,
  };
}

/** The mean and standard deviation of each numeric column, over the cells present, as R's `scale` finds them. */
export function fitScaling(table: Table, context: Context, weights?: Weights): ColumnScale[] {
  const scaling = table.columns
    .filter((column) => column.kind === 'numeric')
    .map((column) => fitColumn(column, weights));
  const constant = scaling.filter(({ spread }) => spread === 0).map(({ column }) => column);
  if (scaling.length === 0)
    context.warn(`${option('scale', true)} changed nothing, since no column is used as a number.`);
  if (constant.length > 0) {
    context.warn(
      `A constant column cannot be scaled, and adds nothing to the distances: ${quoteList(constant)}.`,
    );
  }
  return scaling;
}

export function applyScaling(table: Table, scaling: readonly ColumnScale[]): Table {
  const byName = new Map(scaling.map((scale) => [scale.column, scale]));
  const columns = table.columns.map((column): Column => {
    const scale = byName.get(column.name);
    if (!scale || column.kind !== 'numeric') return column;
    const divisor = scale.spread > 0 ? scale.spread : Number.POSITIVE_INFINITY;
    return { ...column, values: column.values.map((value) => (value - scale.center) / divisor) };
  });
  return { ...table, columns };
}
