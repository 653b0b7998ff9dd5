import {
  ClustercertError,
  type Context,
  checkOptions,
  createContext,
  type ErrorCode,
  quote,
} from '@clustercert/core';
import { INPUTS, LAYOUTS, type Notes, type ReadOptions } from './options.js';

const USUAL_MARKERS = ['NA', 'NaN', 'N/A', '?', '.', 'nan', 'n/a', '#N/A', '<NA>', 'NULL', 'null'];

const DECLARED = {
  input: { type: 'choice', choices: INPUTS },
  layout: { type: 'choice', choices: LAYOUTS },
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
  unit: 'line' | 'row' | 'record' = 'line';

  constructor(options: ReadOptions, purpose: 'data' | 'labels' = 'data') {
    const { input, layout, skipRows, skipFooter, decimal } = options;
    checkOptions(DECLARED, { input, layout, skipRows, skipFooter });
    if (decimal !== undefined && decimal !== '.' && decimal !== ',') {
      throw new ClustercertError('invalid-option', `--decimal must be "." or ",", but is ${quote(decimal)}.`);
    }
    this.options = options;
    this.purpose = purpose;
    this.size = options.size;
    this.context = createContext(options);
    this.missing = new Set(['', ...(options.na ?? USUAL_MARKERS).map((marker) => marker.trim())]);
  }

  /** Whether the file is to hold a number for each pair of individuals. */
  get wantsPairs(): boolean {
    return this.options.input === 'distances' || this.options.input === 'similarities';
  }

  decide(phrase: string): void {
    if (!this.notes.decisions.includes(phrase)) this.notes.decisions.push(phrase);
  }

  warn(sentence: string, line?: number): void {
    this.notes.warnings.push(this.locate(sentence, line));
  }

  error(code: ErrorCode, sentence: string, line?: number): ClustercertError {
    return new ClustercertError(code, this.locate(sentence, line));
  }

  /** A sentence that starts in lower case, after the file and the place that it is about. */
  locate(sentence: string, line?: number): string {
    const { name } = this.options;
    // Of a long path, the end tells more than the start.
    const file = name === undefined ? 'the input' : quote(name.length > 60 ? `…${name.slice(-59)}` : name);
    return `In ${file}, ${line === undefined ? '' : `${this.unit} ${line}: `}${sentence}`;
  }
}
