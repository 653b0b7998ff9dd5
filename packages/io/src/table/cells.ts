import { ClustercertError, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { Growing } from '../numbers/growing.js';
import type { Notation } from '../numbers/notation.js';
import { parseNumber } from '../numbers/parse.js';
import { parseRating } from '../numbers/ratings.js';
import type { Reading } from '../reading.js';
import { detach } from '../rows/row.js';

const REPAIR = `Fix that cell, mark it as missing with ${option('na')}, or name the column in ${option('exclude')} or ${option('categorical')}.`;

function endsInDigit(cell: string): boolean {
  const code = cell === '' ? 0 : cell.charCodeAt(cell.length - 1);
  return code >= 48 && code <= 57;
}

/** Gathers a column of numbers. */
export class NumberCells {
  readonly values: Growing<Float64Array>;
  /** The first cell that is not a number, if reading went on past it. */
  problem: ClustercertError | undefined;
  /** How many cells hold each missing mark. */
  marks: Map<string, number> | undefined;
  private readonly ownMarks: readonly string[];
  private thousands: { cell: string; line: number } | undefined;
  private readonly name: string;
  private readonly place: () => string;
  private readonly notation: Notation;
  private readonly reading: Reading;

  constructor(name: string, notation: Notation, reading: Reading, expected?: number) {
    this.values = new Growing(Float64Array, expected);
    this.name = name;
    this.ownMarks = reading.ownMarks(name);
    this.place = () => `column ${quote(name)}`;
    this.notation = notation;
    this.reading = reading;
  }

  /** Adds a missing mark or a rating with words, and says whether the cell was one. */
  private addWord(cell: string): boolean {
    if (this.reading.missing.has(cell) || this.ownMarks.includes(cell)) {
      this.marks ??= new Map();
      if (cell !== '') this.marks.set(cell, (this.marks.get(cell) ?? 0) + 1);
      this.values.push(Number.NaN);
      return true;
    }
    const rating = !endsInDigit(cell) && parseRating(cell);
    if (!rating) return false;
    this.reading.decideFor(this.name, 'words dropped from ratings');
    this.values.push(rating.value);
    return true;
  }

  /** Adds a cell that is not a plain number. */
  addText(cell: string, line: number): void {
    // Most are quoted numbers, which only the user's own marks could make missing.
    if ((this.reading.options.na || !endsInDigit(cell)) && this.addWord(cell)) return;
    let number = Number.NaN;
    try {
      if (!this.problem) number = this.notation.read(cell, line, this.place, REPAIR);
    } catch (error) {
      if (!(error instanceof ClustercertError)) throw error;
      this.problem = error;
    }
    if (number >= 1000 || number <= -1000) {
      if (this.notation.guessesThousands(cell)) this.thousands ??= { cell, line };
    }
    this.values.push(number);
  }

  finish(): Float64Array {
    const values = this.values.trimmed();
    // Among fractions, a lone 1,234 is as likely a slip of the decimal mark as a thousand times larger.
    if (this.thousands && values.some((value) => value % 1 !== 0 && !Number.isNaN(value))) {
      this.problem ??= this.notation.twoWays(this.thousands.cell, this.thousands.line);
    }
    for (const mark of this.marks?.keys() ?? []) this.reading.noteMark(mark);
    const own = this.ownMarks.map((mark) => parseNumber(mark, this.notation.decimal));
    for (const number of [...this.notation.missingNumbers, ...own.filter(Number.isFinite)]) {
      for (let row = 0; row < values.length; row++) if (values[row] === number) values[row] = Number.NaN;
    }
    return values;
  }
}

/** Gathers a column's exact text, with each distinct text held once. Missing markers are still text here. */
export class TextCells {
  readonly codes: Growing<Int32Array>;
  readonly levels: string[] = [];
  /** The line on which each level first stands. */
  readonly lines: number[] = [];
  private readonly codeOf = new Map<string, number>();
  /** One more than the code of each single ASCII character, which is what coded answers mostly are. */
  private characters: Int32Array | undefined;
  private readonly spend: (level: string) => void;

  constructor(spend: (level: string) => void, expected?: number) {
    this.codes = new Growing(Int32Array, expected);
    this.spend = spend;
  }

  /** Adds a cell, and returns the position of its text among the levels. */
  add(cell: string, line: number): number {
    const character = cell.length === 1 ? cell.charCodeAt(0) : 128;
    let code = character < 128 && this.characters ? this.characters[character] - 1 : -1;
    if (code < 0) {
      code = this.codeOf.get(cell) ?? this.addLevel(detach(cell), line);
      if (this.codes.length === 256) this.characters = new Int32Array(128);
      if (character < 128 && this.characters) this.characters[character] = code + 1;
    }
    this.codes.push(code);
    return code;
  }

  private addLevel(level: string, line: number): number {
    this.spend(level);
    this.codeOf.set(level, this.levels.length);
    this.lines.push(line);
    return this.levels.push(level) - 1;
  }

  /** The line on which one of the levels first stands. */
  lineOf(level: string): number {
    return this.lines[this.codeOf.get(level) as number];
  }

  /** Each row's text. */
  texts(): string[] {
    const codes = this.codes.trimmed();
    const texts = new Array<string>(codes.length);
    for (let row = 0; row < codes.length; row++) texts[row] = this.levels[codes[row]];
    return texts;
  }
}

export { textBudget } from './budget.js';
