import { type ClustercertError, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../reading.js';
import type { HeldRow } from '../rows/row.js';
import { type Decimal, looksInfinite, looksNumeric, parseNumber, readsTwoWays } from './parse.js';
import { isSheetError, sheetFault } from './sheet-errors.js';

/** How one file writes its numbers. */
export class Notation {
  readonly decimal: Decimal;
  /** Whether the user gave the mark, or some cell proves it. */
  readonly settled: boolean;
  private markedNumbers: number[] | undefined;
  private readonly reading: Reading;

  /** Settles the decimal mark from the first rows, in the columns for which `counts` holds. `likely` serves where no cell proves one. */
  constructor(
    sample: readonly HeldRow[],
    counts: (column: number) => boolean,
    delimiter: string | undefined,
    reading: Reading,
    likely?: Decimal,
  ) {
    this.reading = reading;
    const proofs = { '.': 0, ',': 0 };
    let doubt: { cell: string; line: number } | undefined;
    for (const { cells, numbers, line } of reading.options.decimal ? [] : sample) {
      for (let at = 0; at < cells.length; at++) {
        const cell = cells[at];
        if (!Number.isNaN(numbers[at]) || !/[.,]/.test(cell) || !counts(at)) continue;
        if (!readsTwoWays(cell)) {
          if (!Number.isNaN(parseNumber(cell, '.'))) proofs['.']++;
          else if (!Number.isNaN(parseNumber(cell, ','))) proofs[',']++;
        }
        // Files with semicolons come from places where a point may well separate thousands.
        else if (cell.includes(',') || delimiter === ';') doubt ??= { cell, line };
      }
    }
    const proven = proofs['.'] + proofs[','] > 0;
    this.settled = reading.options.decimal !== undefined || proven || likely !== undefined;
    if (doubt && !this.settled) throw this.twoWays(doubt.cell, doubt.line);
    const comma = proven ? proofs[','] > proofs['.'] : likely ? likely === ',' : delimiter === ';';
    this.decimal = (reading.options.decimal as Decimal | undefined) ?? (comma ? ',' : '.');
    if (proofs[','] > proofs['.']) reading.decide('decimal commas');
  }

  /** The numbers among the missing marks, such as −999. */
  get missingNumbers(): readonly number[] {
    this.markedNumbers ??= Array.from(this.reading.missing, (mark) => parseNumber(mark, this.decimal)).filter(
      Number.isFinite,
    );
    return this.markedNumbers;
  }

  /** Whether a cell's only mark is taken to separate thousands on the strength of other cells. */
  guessesThousands(cell: string): boolean {
    return !cell.includes(this.decimal) && readsTwoWays(cell) && !this.reading.options.decimal;
  }

  /** A cell's finite number, or NaN if it is missing. `place` names the cell within its line. */
  read(cell: string, line: number, place: () => string, repair = 'Fix that cell.'): number {
    const { reading } = this;
    if (reading.missing.has(cell)) return Number.NaN;
    const number = parseNumber(cell, this.decimal);
    if (Number.isFinite(number)) {
      if (cell.charCodeAt(cell.length - 1) > 0xff00) reading.decide('full-width digits read as digits');
      if (!this.guessesThousands(cell)) return number;
      if (!this.settled) throw this.twoWays(cell, line);
      reading.decide(`${this.decimal === '.' ? 'commas' : 'points'} separate thousands`);
      return number;
    }
    if (isSheetError(cell)) throw reading.error('invalid-data', `${place()} has ${sheetFault(cell)}`, line);
    let fault = `which is not a number. ${repair}`;
    if (looksInfinite(cell) || !Number.isNaN(number)) {
      fault = `but numbers must be finite. Fix that cell, or count it as missing with ${option('na', ['NA', cell.slice(0, 20)])}.`;
    } else if (looksNumeric(cell)) {
      fault = `but the decimal mark is taken to be "${this.decimal}". Use one mark throughout, and name it with ${option('decimal')}.`;
    }
    throw reading.error('invalid-data', `${place()} has ${quote(cell)}, ${fault}`, line);
  }

  twoWays(cell: string, line: number): ClustercertError {
    return this.reading.error(
      'ambiguous-input',
      `${quote(cell)} is ${parseNumber(cell, '.')} if the decimal mark is a point, and ${parseNumber(cell, ',')} if it is a comma. Say which with ${option('decimal', '.')} or ${option('decimal', ',')}`,
      line,
    );
  }
}
