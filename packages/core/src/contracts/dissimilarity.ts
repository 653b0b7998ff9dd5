import type { Context } from '../base/context.js';
import type { Awaitable } from '../base/details.js';
import type { Distances } from '../data/distances.js';
import type { Table } from '../data/table.js';
import type { Weights } from '../data/weights.js';
import type { DataNeeds, Method } from './method.js';

/** A way to measure how unlike two individuals are. */
export interface Dissimilarity extends Method, DataNeeds {
  /** Columns that it reads but that are no features. It finds them in `table.auxiliary`. */
  readonly auxiliary?: readonly string[];
  /** Whether the triangle inequality holds. The conformance checks test the claim. */
  readonly metric?: boolean;
  /** Whether it reads values in fixed units, such as degrees, so that scaling or reducing them is refused. */
  readonly needsOwnUnits?: boolean;
  /** The distances among a table's rows. */
  prepare(table: Table, context: Context, weights?: Weights): Awaitable<Distances>;
}
