import type { Context } from '../base/context.js';
import type { Awaitable, Details } from '../base/details.js';
import type { Matrix } from './matrix.js';
import type { Table } from './table.js';

/** Asks for the total distance from each of some individuals to each cluster. */
export interface SumsRequest {
  /** Each individual's cluster, from 0 to k − 1, or −1 to count it in none. A cluster may be empty. */
  readonly labels: Int32Array;
  readonly k: number;
  /** The individuals to measure from, ascending. The answer has a row for each, and k columns. */
  readonly rows: Int32Array;
  /** How much each individual counts in the sums. Only distances that declare `sumsAcceptWeights` are handed these. */
  readonly weights?: Float64Array;
}

/** The distances within one data set. Only `size` and `between` are required; the rest are fast paths. */
export interface Distances {
  readonly size: number;
  /** Finite, not negative, symmetric, and 0 when i = j. */
  between(i: number, j: number): number;
  /** Names for the individuals. Distances prepared from a table take the table's. */
  readonly ids?: readonly string[];
  /** Facts about the preparation, copied to the result. */
  readonly details?: Details;
  /** Points whose Euclidean distances these are exactly, if such points are at hand. */
  readonly coordinates?: Matrix;
  /** Every pair in the order of R's `dist`, if they are held already. Readers must not change it. */
  readonly condensed?: Float64Array;
  /** Fills `out[r * columns.length + c]` with the distance between `rows[r]` and `columns[c]`. */
  block?(rows: Int32Array, columns: Int32Array, out: Float64Array): void;
  /** Sums per cluster, faster than by calling `between` for each pair. */
  sums?(request: SumsRequest, context: Context): Awaitable<Matrix>;
  /** Whether `sums` honours a request's `weights`. Otherwise a run with weights visits every pair. */
  readonly sumsAcceptWeights?: boolean;
  /** The sums together with the sums of squared distances, from which sampling finds its errors. */
  moments?(request: SumsRequest, context: Context): Awaitable<{ sums: Matrix; squares: Matrix }>;
  /**
   * Distances over these individuals followed by new ones, keeping whatever was learnt from the data,
   * such as ranges. The new rows have the same columns, whose levels begin with the old ones.
   * Only needed if the distance between two rows depends on other rows.
   */
  extend?(rows: Table, context: Context): Awaitable<Distances>;
}
