import {
  ClustercertError,
  type Context,
  checkOptions,
  counted,
  createContext,
  type ErrorCode,
  quote,
  quoteList,
} from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { INPUTS, LAYOUTS, type Notes, type ReadOptions } from './options.js';

const COMMON_MARKS = ['NA', 'NaN', 'N/A', '?', '.', 'nan', 'n/a', '#N/A', '<NA>', 'NULL', 'null'];

/** What SPSS and Stata export for a missing cell. */
const PACKAGE_MARKS: ReadonlySet<string> = new Set([
  '#NULL!',
  ...Array.from('abcdefghijklmnopqrstuvwxyz', (letter) => `.${letter}`),
]);

export const USUAL_MARKS: ReadonlySet<string> = new Set([...COMMON_MARKS, ...PACKAGE_MARKS]);

const DECLARED = {
  input: { type: 'choice', choices: INPUTS },
  layout: { type: 'choice', choices: LAYOUTS },
  headerRows: { type: 'integer', min: 1, max: 10 },
  skipRows: { type: 'integer', min: 0 },
  skipFooter: { type: 'integer', min: 0, max: 10_000 },
} as const;

/** One pass over one file: its options, what has been decided, and errors that say where they arose. */
export class Reading {
  readonly options: ReadOptions;
  readonly purpose: 'data' | 'labels';
  readonly context: Context;
  readonly notes: Notes = { decisions: [], warnings: [] };
  /** Every text that marks a missing cell. */
  readonly missing: ReadonlySet<string>;
  /** The file's size in bytes, if it is known. */
  size: number | undefined;
  /** What this layout calls the place of a row. */
  unit: 'line' | 'row' | 'record' | 'individual' = 'line';
  /** Whether every column is read, and a cell that cannot be a number does not stop the reading. */
  lenient = false;
  /** The encoding that was assumed for text that is not Unicode. */
  assumedEncoding: string | undefined;
  /** A sentence on where else in the file a column might be, for when one is not found. */
  elsewhere: string | undefined;
  /** What has been decided about several columns alike: its place in the notes, and the columns. */
  private readonly shared = new Map<string, { at: number; columns: Set<string> }>();

  constructor(options: ReadOptions, purpose: 'data' | 'labels' = 'data') {
    const { input, layout, headerRows, skipRows, skipFooter, decimal } = options;
    checkOptions(DECLARED, { input, layout, headerRows, skipRows, skipFooter });
    if (decimal !== undefined && decimal !== '.' && decimal !== ',') {
      throw new ClustercertError(
        'invalid-option',
        `${option('decimal')} must be "." or ",", but is ${quote(decimal)}.`,
      );
    }
    this.options = options;
    this.purpose = purpose;
    this.size = options.size;
    this.context = createContext(options);
    this.missing = new Set(['', ...(options.na ?? [...USUAL_MARKS]).map((marker) => marker.trim())]);
  }

  /** Whether the file is to hold a number for each pair of individuals. */
  get wantsPairs(): boolean {
    return this.options.input === 'distances' || this.options.input === 'similarities';
  }

  /** The missing marks that hold for one column alone, written in `na` as COLUMN=MARK. */
  ownMarks(column: string): string[] {
    const prefix = `${column}=`;
    return (this.options.na ?? []).flatMap((mark) =>
      mark.startsWith(prefix) ? mark.slice(prefix.length).trim() : [],
    );
  }

  /** Says that a mark was taken for a missing cell, unless that goes without saying. */
  noteMark(mark: string): void {
    if (this.options.na || !PACKAGE_MARKS.has(mark)) return;
    this.decide(mark[0] === '.' ? "Stata's .a to .z read as missing" : `${quote(mark)} read as missing`);
  }

  decide(phrase: string): void {
    if (!this.notes.decisions.includes(phrase)) this.notes.decisions.push(phrase);
  }

  /** A decision that is stated once for all the columns that it holds for. */
  decideFor(column: string, phrase: string): void {
    const { decisions } = this.notes;
    const entry = this.shared.get(phrase) ?? { at: decisions.length, columns: new Set() };
    if (entry.columns.has(column)) return;
    this.shared.set(phrase, entry);
    const { size } = entry.columns.add(column);
    const where = size > 3 ? counted(size, 'column') : quoteList([...entry.columns]);
    decisions[entry.at] = `${phrase} in ${where}`;
  }

  /** The same pass with some options changed. It adds to the same notes. */
  with(changes: ReadOptions): Reading {
    return Object.assign(Object.create(this), { options: { ...this.options, ...changes } });
  }

  warn(sentence: string, line?: number): void {
    this.notes.warnings.push(this.locate(sentence, line));
  }

  error(code: ErrorCode, sentence: string, line?: number): ClustercertError {
    const hint = code === 'unknown-column' && this.elsewhere ? ` ${this.elsewhere}` : '';
    return new ClustercertError(code, this.locate(sentence, line) + hint);
  }

  /** A sentence that starts in lower case, after the file and the place that it is about. */
  locate(sentence: string, line?: number): string {
    const { name } = this.options;
    // Of a long path, the end tells more than the start.
    const file = name === undefined ? 'the input' : quote(name.length > 60 ? `…${name.slice(-59)}` : name);
    return `In ${file}, ${line === undefined ? '' : `${this.unit} ${line}: `}${sentence}`;
  }
}
