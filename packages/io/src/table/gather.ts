import { Notation } from '../numbers/notation.js';
import { looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import type { HeldRow } from '../rows/row.js';
import { sampleBody, visitBody } from './body.js';
import { NumberCells, TextCells, textBudget } from './cells.js';
import { columnNames, findFrame } from './frame.js';
import { guessHeader } from './header.js';
import { namesId, namesRowNames, suggestsId } from './names.js';
import { findRoles, isReserved, isUnclaimed, isWanted, type Roles } from './roles.js';
import { namesTotals, totalsRow } from './totals.js';

/** A table's cells by column, before their kinds and the ids are settled. */
export interface Gathered {
  readonly size: number;
  readonly names: readonly string[];
  /** The header as it was written, if there is one. */
  readonly header?: readonly string[];
  readonly roles: Roles;
  readonly notation: Notation;
  /** Undefined for a column that nothing needs. */
  readonly cells: readonly (NumberCells | TextCells | undefined)[];
  readonly lastLine: number;
}

function isMostlyNumbers(body: readonly HeldRow[], column: number, reading: Reading): boolean {
  let balance = 0;
  for (const row of body) {
    const cell = row.text(column);
    if (!Number.isNaN(row.numbers[column]) || looksNumeric(cell)) balance++;
    else if (!reading.missing.has(cell)) balance--;
  }
  return balance > 0;
}

/** Reads a table in one pass. Unless it is `lenient`, it stops at the first cell that should be a number. */
export async function gather(grid: Grid, lenient: boolean, reading: Reading): Promise<Gathered> {
  const frame = findFrame(grid, (top, below) => guessHeader(top, below, reading), reading);
  const { header } = frame;
  if (!header && grid.header === undefined && reading.options.header === undefined) {
    reading.decide('no header, so columns are V1, V2 and so on');
  }
  const names = columnNames(frame);
  const roles = findRoles(names, reading);
  const body = sampleBody(grid, frame);
  const mayBeIds = (at: number): boolean => reading.options.id === undefined && isUnclaimed(roles, at);
  const namedForIds = (at: number): boolean =>
    header !== undefined &&
    (namesRowNames(header[at]) || (mayBeIds(at) && (namesId(names[at]) || suggestsId(names[at]))));
  const numbers = names.map((_, at) => roles.numeric.has(at) || isMostlyNumbers(body, at, reading));
  const measured = (at: number): boolean => numbers[at] && isWanted(roles, at) && !roles.categorical.has(at);
  const notation = new Notation(body, measured, grid.delimiter, reading);

  const spend = textBudget(reading);
  const cells = names.map((name, at) => {
    if (isReserved(roles, at) || namedForIds(at)) return new TextCells(spend);
    if (measured(at) || (lenient && numbers[at] && !roles.categorical.has(at)))
      return new NumberCells(name, notation, reading);
    if (lenient || isWanted(roles, at)) return new TextCells(spend);
    const distinct =
      mayBeIds(at) && !numbers[at] && new Set(body.map((row) => row.text(at))).size === body.length;
    return distinct ? new TextCells(spend) : undefined;
  });
  const numberColumns = [...names.keys()].filter((at) => cells[at] instanceof NumberCells);
  const textColumns = [...names.keys()].filter((at) => cells[at] instanceof TextCells);
  const numberCells = numberColumns.map((at) => cells[at] as NumberCells);
  const textCells = textColumns.map((at) => cells[at] as TextCells);
  const rowBytes = 8 * numberCells.length + 4 * textCells.length;
  let lastLine = 0;
  const size = await visitBody(grid, frame, { decimal: notation.decimal, rowBytes }, reading, (row) => {
    const { numbers: plain, line } = row;
    for (let at = 0; at < numberCells.length; at++) {
      const number = plain[numberColumns[at]];
      if (!Number.isNaN(number)) numberCells[at].values.push(number);
      else {
        numberCells[at].addText(row.text(numberColumns[at]), line);
        if (numberCells[at].problem && !lenient) {
          throw namesTotals(row.text(0)) ? totalsRow(line, reading) : numberCells[at].problem;
        }
      }
    }
    for (let at = 0; at < textCells.length; at++) textCells[at].add(row.text(textColumns[at]), line);
    lastLine = line;
  });
  return { size, names, header, roles, notation, cells, lastLine };
}
