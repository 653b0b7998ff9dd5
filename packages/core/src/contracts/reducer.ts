import type { Context } from '../base/context.js';
import type { Awaitable } from '../base/details.js';
import type { Projection } from '../data/projection.js';
import type { Table } from '../data/table.js';
import type { Weights } from '../data/weights.js';
import type { DataNeeds, Method } from './method.js';

/** A way to replace the columns by a few axes before distances are taken. */
export interface Reducer extends Method, DataNeeds {
  fit(table: Table, context: Context, weights?: Weights): Awaitable<Projection>;
}
