import { ClustercertError, quote } from '@clustercert/core';
import { LIMITS } from '../limits.js';
import { Growing } from '../numbers/growing.js';
import type { Notation } from '../numbers/notation.js';
import { parseNumber } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import { detach } from '../rows/row.js';

/** What a distinct text costs beyond its characters: its entry in a Map, and in two arrays. */
const BYTES_PER_LEVEL = 100;

/** Gathers a column of numbers. */
export class NumberCells {
  readonly values: Growing<Float64Array>;
  /** The first cell that is not a number, if reading went on past it. */
  problem: ClustercertError | undefined;
  private thousands: { cell: string; line: number } | undefined;
  private readonly place: () => string;
  private readonly notation: Notation;
  private readonly reading: Reading;

  constructor(name: string, notation: Notation, reading: Reading, expected?: number) {
    this.values = new Growing(Float64Array, expected);
    this.place = () => `column ${quote(name)}`;
    this.notation = notation;
    this.reading = reading;
  }

  /** Adds a cell that is not a plain number. */
  addText(cell: string, line: number): void {
    let number = Number.NaN;
    try {
      const repair =
        'Mend that cell, mark it as missing with --na, or name the column in --exclude or --categorical.';
      if (!this.problem) number = this.notation.read(cell, line, this.place, repair);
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
    for (const marker of this.reading.missing) {
      const number = parseNumber(marker, this.notation.decimal);
      if (Number.isNaN(number)) continue;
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

  add(cell: string, line: number): void {
    const character = cell.length === 1 ? cell.charCodeAt(0) : 128;
    let code = character < 128 && this.characters ? this.characters[character] - 1 : -1;
    if (code < 0) {
      code = this.codeOf.get(cell) ?? this.addLevel(detach(cell), line);
      if (this.codes.length === 256) this.characters = new Int32Array(128);
      if (character < 128 && this.characters) this.characters[character] = code + 1;
    }
    this.codes.push(code);
  }

  private addLevel(level: string, line: number): number {
    this.spend(level);
    this.codeOf.set(level, this.levels.length);
    this.lines.push(line);
    return this.levels.push(level) - 1;
  }

  /** Each row's text. */
  texts(): string[] {
    const codes = this.codes.trimmed();
    const texts = new Array<string>(codes.length);
    for (let row = 0; row < codes.length; row++) texts[row] = this.levels[codes[row]];
    return texts;
  }
}

/** Counts the distinct text that a file's columns hold between them, and refuses too much. */
export function textBudget(reading: Reading): (level: string) => void {
  let bytes = 0;
  return (level) => {
    bytes += BYTES_PER_LEVEL + level.length;
    if (bytes <= LIMITS.text) return;
    throw reading.error(
      'too-large',
      `the distinct text is over the limit of ${LIMITS.text / 1e9} GB. Leave out columns of text with --exclude.`,
    );
  };
}
