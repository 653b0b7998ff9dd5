import type { Reading } from '../reading.js';
import { filled, type HeldRow } from '../rows/row.js';

/**
 * The names of a header of two rows, in which each heading of the upper row spans the columns up to the next, as
 * SurveyMonkey writes. A name that is blank or repeated gets its heading. Undefined if the upper row may be a title.
 */
export function stackNames(upper: HeldRow, names: readonly string[], reading: Reading): string[] | undefined {
  const uses = new Map<string, number>();
  for (const name of names) uses.set(name, (uses.get(name) ?? 0) + 1);
  const repeats = (name: string): boolean => name !== '' && uses.get(name) !== 1;
  const { headerRows = names.some(repeats) ? 2 : 1 } = reading.options;
  if (headerRows < 2 || filled(upper).length < 2) return undefined;
  reading.decide('names from a header of two rows');
  let heading = '';
  return names.map((name, at) => {
    heading = upper.text(at) || heading;
    return repeats(name) ? `${heading} ${name}`.trim() : name || upper.text(at);
  });
}
