import { createMatrix, createRandom } from '@clustercert/core';
import type { ColumnSum, ColumnTerm } from '@clustercert/distances/internal';
import { sumDifferences } from './column-differences.js';
import type { Cluster, Split } from './split.js';

/** Each pattern of missing cells takes a pass over a cluster. Past this many cells in all, its members are sampled. */
const MOST_CELLS = 2e7;
const FEWEST_SAMPLED = 200;

/** Rows count the same columns against every other row if they have the same gaps and the same absences. */
function groupByPattern(uneven: readonly ColumnTerm[], rows: readonly number[]): number[][] {
  const groups = new Map<string, number[]>();
  for (const [at, row] of rows.entries()) {
    const pattern = uneven
      .map(({ kind, cells }) =>
        Number.isNaN(cells[row]) ? 2 : Number(kind === 'asymmetric' && cells[row] === 0),
      )
      .join('');
    const group = groups.get(pattern) ?? [];
    groups.set(pattern, group);
    group.push(at);
  }
  return [...groups.values()];
}

/** A random sample that stands for the whole cluster's weight. */
function sampleCluster(cluster: Cluster, most: number): Cluster {
  if (cluster.rows.length <= most) return cluster;
  const picks = Int32Array.from(createRandom(1).sample(cluster.rows.length, most)).sort();
  const drawn = picks.reduce((sum, at) => sum + cluster.weights[at], 0);
  return {
    rows: picks.map((at) => cluster.rows[at]),
    weights: Float64Array.from(picks, (at) => (cluster.weights[at] * cluster.weight) / drawn),
    weight: cluster.weight,
  };
}

/** The split of a distance that is a sum over columns. `asked` is every row that it will be asked about. */
export function splitSum({ terms, averaged }: ColumnSum, asked: readonly number[]): Split {
  const isUneven = ({ kind, cells }: ColumnTerm): boolean =>
    kind === 'asymmetric' || cells.includes(Number.NaN);
  const uneven = new Set(averaged ? terms.filter(isUneven) : []);
  const steady = averaged ? terms.reduce((sum, term) => sum + (uneven.has(term) ? 0 : term.weight), 0) : 1;
  const patterns = groupByPattern([...uneven], asked).length;
  const mostMembers =
    patterns > 1
      ? Math.max(FEWEST_SAMPLED, Math.floor(MOST_CELLS / (patterns * terms.length)))
      : Number.POSITIVE_INFINITY;

  /** Each member's weight over the weight of the columns that count between it and `row`. */
  const perColumn = (row: number, { rows, weights }: Cluster): Float64Array => {
    const counted = new Float64Array(rows.length).fill(steady);
    for (const { kind, cells, weight } of uneven) {
      if (Number.isNaN(cells[row])) continue;
      // A missing cell fails the comparison, and so does an absence beside the row's own.
      const floor = kind === 'asymmetric' && cells[row] === 0 ? 0 : Number.NEGATIVE_INFINITY;
      for (let at = 0; at < rows.length; at++) if (cells[rows[at]] > floor) counted[at] += weight;
    }
    return counted.map((total, at) => (total > 0 ? weights[at] / total : 0));
  };

  return {
    columns: terms.map(({ column }) => column),
    mostMembers,
    sums(rows, whole) {
      const cluster = sampleCluster(whole, mostMembers);
      const sums = createMatrix(rows.length, terms.length);
      for (const group of groupByPattern([...uneven], rows)) {
        const alike = Int32Array.from(group, (at) => rows[at]);
        const members = { rows: cluster.rows, weights: perColumn(alike[0], cluster) };
        const totals = new Float64Array(alike.length);
        for (const [column, term] of terms.entries()) {
          if (Number.isNaN(term.cells[alike[0]])) continue;
          sumDifferences(term, alike, members, totals);
          for (let at = 0; at < group.length; at++) {
            sums.values[group[at] * terms.length + column] = term.weight * totals[at];
          }
        }
      }
      return sums;
    },
  };
}
