import type { Decimal } from '../numbers/parse.js';
import type { Embedding } from '../options.js';
import type { Reading } from '../reading.js';
import { type Batch, extent, type HeldRow, hold, type Row } from './row.js';

/** Guesses rest on this many rows, or on fewer if they hold this many cells. */
export const SAMPLE = { rows: 1000, cells: 5000, fewestRows: 12 };

/** What a file declares about one of its columns. */
export interface ColumnFacts {
  /**
   * What the column holds, whatever its cells look like. With `categorical`, only a blank cell is missing.
   * `text` is strings that were given no meaning, which are judged as the cells of a CSV file are.
   */
  readonly kind?: 'numeric' | 'categorical' | 'text';
  /** An `annotation` or a `class` is a feature only if `columns` names it, and can take any other role. */
  readonly role?: 'id' | 'annotation' | 'class';
}

/** The rows of a file, as the reader of its layout gives them. */
export interface RowSource {
  readonly batches: AsyncIterator<Batch>;
  readonly delimiter?: string;
  /** Whether the first row names the columns, if the layout settles that. */
  readonly header?: boolean;
  /** Whether it is an array of one dimension. */
  readonly vector?: boolean;
  /** Whether a row of blank cells is an individual all the same, as it is in an array. */
  readonly keepsBlankRows?: boolean;
  /** An entry for each column. With these, no title, second header, footer or row of totals is looked for. */
  readonly columns?: readonly ColumnFacts[];
  /** Whether the reader has already applied `transpose`. */
  readonly transposed?: boolean;
  /** A point for each row of data, in the rows' order. */
  readonly embedding?: Embedding;
  /** The names of the matrices that could be read in place of this one, and its own. */
  readonly matrices?: readonly string[];
}

/** A file's rows, less blank ones and any footer that the user named: a sample to guess from, then all. */
export interface Grid extends Omit<RowSource, 'batches'> {
  /** The first rows; at least one. */
  readonly sample: readonly HeldRow[];
  /** Whether the sample is the whole file. */
  readonly complete: boolean;
  /** With `missing: 'zero'`, the lines so far that were left out for having only blank cells. */
  readonly blankLines: readonly number[];
  /** The last line that has been read, even if it was blank. */
  lastLine(): number;
  /** Visits every row from `sample[start]` to the end of the file. It can be called once. */
  visit(start: number, decimal: Decimal | undefined, visitor: (row: Row) => void): Promise<void>;
}

export async function createGrid({ batches, ...facts }: RowSource, reading: Reading): Promise<Grid> {
  const { skipFooter = 0, missing } = reading.options;
  const blankLines: number[] = [];
  const delayed: HeldRow[] = [];
  let batch: Batch = () => undefined;
  let lastLine = 0;
  const refill = async (): Promise<boolean> => {
    const next = await batches.next();
    if (!next.done) batch = next.value;
    return !next.done;
  };
  const nextRow = (decimal?: Decimal): Row | undefined => {
    for (let row = batch(decimal); row; row = batch(decimal)) {
      lastLine = row.line;
      if (row.width === 0 && facts.delimiter !== undefined) continue;
      const mayBeBlank = !facts.keepsBlankRows && (row.width === 0 || Number.isNaN(row.numbers[0]));
      if (mayBeBlank && extent(row) === 0) {
        if (missing === 'zero') blankLines.push(row.line);
        continue;
      }
      if (skipFooter === 0) return row;
      if (delayed.push(hold(row)) > skipFooter) return delayed.shift();
    }
    return undefined;
  };

  const sample: HeldRow[] = [];
  let [cells, complete] = [0, false];
  while (!complete && sample.length < (cells < SAMPLE.cells ? SAMPLE.rows : SAMPLE.fewestRows)) {
    const row = nextRow();
    if (row) cells += sample[sample.push(hold(row)) - 1].width;
    else complete = !(await refill());
  }
  if (sample.length === 0) {
    const repair =
      reading.options.skipRows || skipFooter ? 'Skip fewer rows.' : 'Check that it is the right file.';
    throw reading.error('invalid-data', `there are no rows to read. ${repair}`);
  }
  return {
    ...facts,
    sample,
    complete,
    blankLines,
    lastLine: () => lastLine,
    async visit(start, decimal, visitor) {
      for (const row of sample.slice(start)) visitor(row);
      do for (let row = nextRow(decimal); row; row = nextRow(decimal)) visitor(row);
      while (await refill());
    },
  };
}
