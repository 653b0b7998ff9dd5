import type { Reading } from '../reading.js';
import type { ColumnFacts } from '../rows/grid.js';
import { namesId, namesRowNames, suggestsId } from './names.js';
import { findRoles, isReserved, isUnclaimed, isWanted } from './roles.js';

/** Which columns a reader must fill in. It may leave the cells of the others blank, and save reading them. */
export function neededColumns(
  names: readonly string[],
  facts: readonly ColumnFacts[],
  reading: Reading,
): boolean[] {
  const { input = 'table', transpose, pivot, keys } = reading.options;
  const plain = input === 'table' && !transpose && !pivot && !reading.lenient && reading.purpose === 'data';
  if (!plain) return names.map(() => true);
  const roles = findRoles(names, facts, reading);
  const seeksIds = reading.options.id === undefined && roles.id === undefined;
  return names.map((name, at) => {
    const likeIds = facts[at].kind !== 'numeric' || namesId(name) || suggestsId(name) || namesRowNames(name);
    if (isWanted(roles, at) || isReserved(roles, at) || roles.kept.has(at)) return true;
    if (keys && (likeIds || roles.excluded.has(at))) return true;
    return seeksIds && isUnclaimed(roles, at) && likeIds;
  });
}
