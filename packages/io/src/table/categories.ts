import { type CategoricalColumn, type ClustercertError, quote } from '@clustercert/core';
import { isSheetError, sheetFault } from '../numbers/sheet-errors.js';
import type { MissingMark } from '../options.js';
import { type Reading, USUAL_MARKS } from '../reading.js';
import type { TextCells } from './cells.js';

/** Tells which of a column's texts are missing marks. If the file declares its categories, only `na` adds to a blank. */
function missingTest(
  name: string,
  cells: TextCells,
  reading: Reading,
  declared = false,
): (level: string) => boolean {
  const { missing, options } = reading;
  const own = reading.ownMarks(name);
  if (options.na) return (level) => missing.has(level) || own.includes(level);
  if (declared) return (level) => level === '';
  // Stata's .c is no missing mark beside .py, or where there is nothing else.
  const dotted = (): boolean => {
    const others = cells.levels.slice(0, 1000).filter((level) => !missing.has(level));
    return others.length === 0 || others.some((level) => /^\.\p{L}/u.test(level));
  };
  return (level) => missing.has(level) && !(/^\.[a-z]$/.test(level) && dotted());
}

/** A column's text as categories, less the missing marks. */
export function toCategories(
  name: string,
  cells: TextCells,
  reading: Reading,
  declared = false,
): CategoricalColumn {
  const isMissing = missingTest(name, cells, reading, declared);
  const levels: string[] = [];
  const recoded = cells.levels.map((level) => {
    if (!isMissing(level)) return levels.push(level) - 1;
    reading.noteMark(level);
    return -1;
  });
  const codes = cells.codes.trimmed();
  const unchanged = levels.length === cells.levels.length;
  return { kind: 'categorical', name, levels, codes: unchanged ? codes : codes.map((code) => recoded[code]) };
}

/** The usual missing marks that a column holds, and whether each was taken as one. */
export function findMarks(
  column: string,
  cells: TextCells,
  reading: Reading,
  declared = false,
): MissingMark[] {
  if (!cells.levels.some((level) => USUAL_MARKS.has(level))) return [];
  const isMissing = missingTest(column, cells, reading, declared);
  return cells.levels.flatMap((mark, code) => {
    const missing = USUAL_MARKS.has(mark) && isMissing(mark);
    if (!missing && !(USUAL_MARKS.has(mark) && reading.options.na)) return [];
    const count = cells.codes.trimmed().reduce((sum, other) => sum + Number(other === code), 0);
    return [{ column, mark, count, missing }];
  });
}

/** The refusal of a column that holds a spreadsheet's error, if it does. */
export function sheetError(name: string, cells: TextCells, reading: Reading): ClustercertError | undefined {
  const at = cells.levels.findIndex(
    (level) => isSheetError(level) && !missingTest(name, cells, reading)(level),
  );
  if (at < 0) return undefined;
  return reading.error(
    'ambiguous-input',
    `column ${quote(name)} has ${sheetFault(cells.levels[at])}`,
    cells.lines[at],
  );
}
