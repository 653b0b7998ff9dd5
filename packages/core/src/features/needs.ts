import { type Table, toCategorical } from '../data/table.js';
import { ClustercertError } from '../errors.js';
import type { DataNeeds, Method } from '../methods/method.js';
import { quoteList } from '../phrases.js';
import { requireComplete } from './missing.js';

/** The table as a method has declared that it needs it, or an error that says why it cannot be. */
export function conform(table: Table, { name, accepts, allowsMissing }: Method & DataNeeds): Table {
  const categories = table.columns.filter(({ kind }) => kind === 'categorical').map((column) => column.name);
  if (accepts === 'numeric' && categories.length > 0) {
    throw new ClustercertError(
      'invalid-data',
      `${name} needs numbers, but found categories in ${quoteList(categories)}. Leave such columns out with --exclude, project them with --reduce mca, or choose a method for categories.`,
    );
  }
  const conformed =
    accepts === 'categorical' ? { ...table, columns: table.columns.map(toCategorical) } : table;
  if (!allowsMissing) requireComplete(conformed, name);
  return conformed;
}
