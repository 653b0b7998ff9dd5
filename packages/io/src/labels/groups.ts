import type { Reading } from '../reading.js';
import { sheetError, toCategories } from '../table/categories.js';
import type { TextCells } from '../table/cells.js';
import { mergeSpellings } from '../table/spelling.js';

/** A whole number as pandas writes it beside a missing one, 2.0, or as NumPy's savetxt always does. */
function isWholeFloat(cell: string): boolean {
  return /^-?(?:(?:0|[1-9]\d{0,14})\.0|\d\.\d{18}e\+0\d)$/.test(cell) && Number.isInteger(Number(cell));
}

/** A column's cells as names of groups, each under one spelling, with null for a missing one. */
export function readGroups(
  name: string,
  cells: TextCells,
  reading: Reading,
  declared = false,
): (string | null)[] {
  const failed = sheetError(name, cells, reading);
  if (failed) throw failed;
  const known = reading.options.choices?.find(({ column }) => column === name)?.levels;
  const { levels, codes } = mergeSpellings(toCategories(name, cells, reading, declared), reading, known);
  const floats = levels.length > 0 && levels.every(isWholeFloat);
  if (floats) reading.decide('labels such as 1.0 read as 1');
  const names = floats ? levels.map((level) => String(Number(level))) : levels;
  const groups = new Array<string | null>(codes.length);
  for (let row = 0; row < codes.length; row++) groups[row] = codes[row] < 0 ? null : names[codes[row]];
  return groups;
}
