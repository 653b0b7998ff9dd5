import {
  type Column,
  type ColumnScale,
  createMatrix,
  type Matrix,
  type Projection,
  type ProjectionTerm,
  toCategorical,
} from '@clustercert/core';
import type { Features } from '@clustercert/core/internal';
import type { Cluster, Split } from './split.js';

/** What a column adds to a row's coordinates is `size(row)` times `direction(row)`. */
interface Contribution {
  size(row: number): number;
  direction(row: number): ArrayLike<number>;
}

function toContribution(
  column: Column,
  term: ProjectionTerm,
  axes: number,
  scale?: ColumnScale,
): Contribution {
  if ('levels' in term) {
    const { levels, codes } = toCategorical(column);
    const known = new Map(term.levels.map((level, at) => [level, term.weights[at]]));
    const directions = levels.map((level) => known.get(level) ?? new Array<number>(axes).fill(0));
    return { size: () => 1, direction: (row) => directions[codes[row]] };
  }
  const values = numbersOf(column);
  const { center = 0, spread = 1 } = scale ?? {};
  return {
    size: (row) => (spread > 0 ? (values[row] - center) / spread - term.center : 0),
    direction: () => term.weights,
  };
}

/** A dissimilarity of categories is handed the axes as categories, whose levels are their numbers. */
function numbersOf(column: Column): Float64Array {
  return column.kind === 'numeric'
    ? column.values
    : Float64Array.from(column.codes, (code) => Number(column.levels[code]));
}

/** The coordinates of some rows about a cluster's centre. */
function aboutCentre(axes: readonly Float64Array[], rows: ArrayLike<number>, cluster: Cluster): Matrix {
  const points = createMatrix(rows.length, axes.length);
  for (const [axis, values] of axes.entries()) {
    const centre =
      cluster.rows.reduce((sum, row, at) => sum + cluster.weights[at] * values[row], 0) / cluster.weight;
    for (let at = 0; at < rows.length; at++)
      points.values[at * axes.length + axis] = values[rows[at]] - centre;
  }
  return points;
}

/**
 * The split of squared distances on a projection's axes among the columns behind them. The step z(x) − z(y) between
 * two rows is the sum of each column's step u(x) − u(y), and a column's part is the dot product of the two.
 */
export function splitProjection(
  { coded, table, scaling = [] }: Pick<Features, 'coded' | 'table' | 'scaling'>,
  { terms }: Projection,
): Split {
  const axes = table.columns.map(numbersOf);
  const width = axes.length;
  const columns = new Map(coded.columns.map((column) => [column.name, column]));
  const scales = new Map(scaling.map((scale) => [scale.column, scale]));
  const contributions = terms.map((term) =>
    toContribution(columns.get(term.column) as Column, term, width, scales.get(term.column)),
  );
  return {
    columns: terms.map(({ column }) => column),
    mostMembers: Number.POSITIVE_INFINITY,
    sums(rows, cluster) {
      const sums = createMatrix(rows.length, terms.length);
      const [asked, members] = [rows, cluster.rows].map((some) => aboutCentre(axes, some, cluster).values);
      const total = new Float64Array(width);
      for (const [column, { size, direction }] of contributions.entries()) {
        // About the centre, the sum over members is (W u(x) − Σ w u(y)) · z(x) + Σ w u(y) · z(y).
        let scatter = 0;
        total.fill(0);
        for (let at = 0; at < cluster.rows.length; at++) {
          const length = cluster.weights[at] * size(cluster.rows[at]);
          const step = direction(cluster.rows[at]);
          for (let axis = 0; axis < width; axis++) {
            total[axis] += length * step[axis];
            scatter += length * step[axis] * members[at * width + axis];
          }
        }
        for (let at = 0; at < rows.length; at++) {
          const length = cluster.weight * size(rows[at]);
          const step = direction(rows[at]);
          let sum = scatter;
          for (let axis = 0; axis < width; axis++)
            sum += (length * step[axis] - total[axis]) * asked[at * width + axis];
          sums.values[at * terms.length + column] = sum;
        }
      }
      return sums;
    },
  };
}
