import { ClustercertError } from '../base/errors.js';
import { methodOption, option } from '../base/option-names.js';
import { refuseOption } from '../base/options.js';
import { quote, quoteList } from '../base/phrases.js';
import type { Dissimilarity } from '../contracts/dissimilarity.js';
import type { DataNeeds, Method } from '../contracts/method.js';
import { requireComplete } from '../data/missing.js';
import { type Table, toCategorical } from '../data/table.js';
import type { Weights } from '../data/weights.js';
import { ESSENTIAL, type MethodKind } from './define.js';

/** The table as a method has declared that it needs it, or an error that says why it cannot be. */
export function conform(table: Table, { name, accepts, allowsMissing }: Method & DataNeeds): Table {
  const categories = table.columns.filter(({ kind }) => kind === 'categorical').map((column) => column.name);
  if (accepts === 'numeric' && categories.length > 0) {
    // MCA would take any measurements beside the categories as categories too.
    const repair =
      categories.length === table.columns.length
        ? `Project them with ${methodOption('reduce', 'mca')}, or choose a method for categories`
        : `Leave such columns out with ${option('exclude')}, or use ${methodOption('dissimilarity', 'gower')} with a method that works on distances`;
    throw new ClustercertError(
      'invalid-data',
      `${name} needs numbers, but found categories in ${quoteList(categories)}. ${repair}.`,
    );
  }
  const conformed =
    accepts === 'categorical' ? { ...table, columns: table.columns.map(toCategorical) } : table;
  if (!allowsMissing) requireComplete(conformed, name);
  return conformed;
}

/** Refuses weights on behalf of a method that has not declared that it takes them. */
export function requireWeightsAccepted(kind: MethodKind, method: Method, weights: Weights | undefined): void {
  if (!weights || method.acceptsWeights) return;
  const [noun, repair] =
    weights.kind === 'counts' ? ['counts', 'repeat the rows'] : ['weights', 'leave them out'];
  refuseOption(
    `The ${kind} ${quote(method.name)} cannot take ${option(noun)}. Choose another ${kind}, or ${repair}.`,
  );
}

/** Moves the columns that the dissimilarity names as auxiliary out of the features. */
export function setAuxiliaryAside(table: Table, { name, auxiliary: names = [] }: Dissimilarity): Table {
  const all = [...table.columns, ...(table.auxiliary ?? [])];
  const auxiliary = names.map((wanted) => {
    const column = all.find((candidate) => candidate.name === wanted);
    if (column) return column;
    throw new ClustercertError(
      'unknown-column',
      `${name} needs column ${quote(wanted)}, which the data lacks. Check its spelling.`,
    );
  });
  const columns = table.columns.filter((column) => !names.includes(column.name));
  if (columns.length === 0) {
    throw new ClustercertError(
      'invalid-data',
      `No column is left to measure distances on. Name some with ${option('columns')}.`,
    );
  }
  return { ...table, columns, auxiliary };
}

/** Refuses an option's value that is not a method of this kind. */
export function requireMethod(name: string, kind: MethodKind, method: unknown): void {
  if (typeof method === 'function')
    refuseOption(`The ${name} option is a factory. Call it, as in silhouette().`);
  if (ESSENTIAL[kind] in Object(method)) return;
  refuseOption(
    `The ${name} option has no ${ESSENTIAL[kind]} function. Pass the object that a ${kind}'s factory returns.`,
  );
}
