import { type Context, type Distances, defineMethod, stackRows, type Table } from '@clustercert/core';
import { gowerDistances, toSharedMatrix } from '@clustercert/kernels';
import { requireOverlap } from '../checks/overlap.js';
import { sumsByColumn } from '../sums/by-column.js';
import { type GowerOptions, readRoles } from './roles.js';
import { fitScale, type Scale } from './scales.js';

/** A column that counts, by its place in the table. */
interface Term extends Scale {
  readonly at: number;
  readonly weight: number;
}

async function measure(
  table: Table,
  fitted: number,
  terms: readonly Term[],
  context: Context,
): Promise<Distances> {
  const columns = terms.map(({ at, encode }) => ({
    kind: 'numeric' as const,
    name: table.columns[at].name,
    values: encode(table.columns[at]),
  }));
  const encoded = { ...table, columns };
  await requireOverlap(encoded, fitted, context);
  const pairwise = gowerDistances(toSharedMatrix(encoded), terms);
  // The sums split by column only when every pair has the same total weight.
  if (terms.some(({ kind }, at) => kind === 'asymmetric' || columns[at].values.includes(Number.NaN)))
    return pairwise;
  const weighted = terms.map(({ kind, weight }, at) => ({
    cells: kind === 'nominal' ? new Int32Array(columns[at].values) : columns[at].values,
    weight,
  }));
  const total = terms.reduce((sum, { weight }) => sum + weight, 0);
  return {
    ...pairwise,
    sums: (request, run) => sumsByColumn(weighted, total, request, run),
    sumsAcceptWeights: true,
  };
}

async function prepare(table: Table, options: GowerOptions, context: Context): Promise<Distances> {
  const terms = readRoles(table.columns, options).flatMap((role, at): Term[] =>
    role.weight > 0 ? [{ ...fitScale(table.columns[at], role), at, weight: role.weight }] : [],
  );
  return {
    ...(await measure(table, table.size, terms, context)),
    extend: (rows, run) => measure(stackRows(table, rows), table.size, terms, run),
  };
}

/**
 * Gower's (1971) dissimilarity for mixed columns with missing cells, equal to R's `daisy`: the weighted mean,
 * over the columns that both rows hold, of a difference over its column's range or of a mismatch.
 *
 * @example gower({ ordinal: ['size:small:medium:large'], asymmetric: ['rash'], weights: ['age:2'] })
 */
export const gower = defineMethod({
  kind: 'dissimilarity',
  name: 'gower',
  description: "The mean difference over mixed columns with missing cells, as R's daisy",
  options: {
    nominal: { type: 'list', description: 'Columns of numbers to treat as unordered categories' },
    ordinal: {
      type: 'list',
      description: 'Columns to compare by rank; text needs its order, as size:small:medium:large',
    },
    asymmetric: {
      type: 'list',
      description: 'Binary columns in which two absences do not count, as rash or test:positive',
    },
    weights: { type: 'list', description: 'Weights other than 1, as age:2' },
  },
  create: (options) => ({
    accepts: 'any',
    allowsMissing: true,
    // It learns only ranges and the ranks of distinct values, which no repeat of a row can change.
    acceptsWeights: true,
    // Missing cells can break the triangle inequality.
    metric: false,
    prepare: (table, context) => prepare(table, options, context),
  }),
});
