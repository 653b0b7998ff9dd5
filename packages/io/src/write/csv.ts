import { type Assessment, ClustercertError, type Reason, type RowResult } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { TextColumn } from '../options.js';
import { inChunks } from './chunks.js';

/** One cell of CSV output. Null, undefined and NaN are written blank. */
export type OutputCell = string | number | boolean | null | undefined;

export interface TableFormat {
  /** A comma, which is the default, or a tab. */
  readonly delimiter?: ',' | '\t';
}

export interface CsvOptions extends TableFormat {
  /** Columns of the input to write after the others, such as a dataset's `kept`. */
  readonly kept?: readonly TextColumn[];
}

const LEADING_FIELDS = ['id', 'cluster', 'certainty', 'likeliest', 'runnerUp', 'silhouette', 'ambiguous'];

const NEEDS_CARE = /^[\s=+@＝＋－＠-]|[",;\t\n\r]|\s$/;
const FORMULA = /^(?:\s*[=+@＝＋－＠-]|[\t\r\n])/;
const PLAIN_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** A spreadsheet shows a cell that starts with an apostrophe as text, where it would otherwise run it. */
function formatText(text: string): string {
  if (!NEEDS_CARE.test(text) || PLAIN_NUMBER.test(text)) return text;
  const guarded = FORMULA.test(text) ? `'${text}` : text;
  // Semicolons and tabs part cells in some spreadsheets, and what follows one could be a formula.
  return /[",;\t\n\r]|^\s|\s$/.test(guarded) ? `"${guarded.replaceAll('"', '""')}"` : guarded;
}

function formatCell(cell: OutputCell): string {
  if (typeof cell === 'string') return formatText(cell);
  // The same digits as String gives, without filling the engine's cache of numbers that will not come again.
  if (Number.isFinite(cell)) return JSON.stringify(cell);
  return cell === null || cell === undefined || Number.isNaN(cell) ? '' : String(cell);
}

function checkedDelimiter({ delimiter = ',' }: TableFormat): string {
  if (delimiter === ',' || delimiter === '\t') return delimiter;
  throw new ClustercertError('invalid-option', `${option('delimiter')} must be a comma or a tab.`);
}

function* lines(
  header: readonly string[],
  rows: Iterable<readonly OutputCell[]>,
  delimiter: string,
): Generator<string> {
  yield `${header.map(formatCell).join(delimiter)}\n`;
  for (const row of rows) yield `${row.map(formatCell).join(delimiter)}\n`;
}

/** Any table as CSV, in chunks. Numbers keep every digit, and text that a spreadsheet would run is guarded. */
export function tableChunks(
  header: readonly string[],
  rows: Iterable<readonly OutputCell[]>,
  format: TableFormat = {},
): Iterable<string> {
  return inChunks(lines(header, rows, checkedDelimiter(format)));
}

/** As in "age (62%); income (21%)". */
function formatReasons(reasons: readonly Reason[] | null | undefined): string {
  return (reasons ?? []).map(({ column, share }) => `${column} (${Math.round(100 * share)}%)`).join('; ');
}

/** The names of the kept columns. One that the result has too gets `_input` at its end. */
function keptNames(kept: readonly TextColumn[], taken: readonly string[]): string[] {
  const [used, asked] = [new Set(taken), new Set(kept.map(({ name }) => name))];
  return kept.map(({ name }) => {
    let free = name;
    while (used.has(free) || (free !== name && asked.has(free))) free += '_input';
    used.add(free);
    return free;
  });
}

/** An assessment's rows as CSV, in chunks: the JSON's fields, a column `p_NAME` for each cluster, then any kept columns. */
export function csvChunks(assessment: Assessment, options: CsvOptions = {}): Iterable<string> {
  const { clusters, summary } = assessment;
  const { kept = [] } = options;
  const delimiter = checkedDelimiter(options);
  if (kept.some(({ cells }) => cells.length !== summary.counts.rows)) {
    throw new ClustercertError(
      'invalid-option',
      `Each column of ${option('kept')} needs a cell for each row of the result.`,
    );
  }
  const present = summary.counts.rows > 0 ? Object.entries(assessment.row(0)) : [];
  const others = present.flatMap(([field, value]) =>
    (value === undefined && field !== 'reasons') || field === 'probabilities' ? [] : [field],
  );
  const fields = [...new Set([...LEADING_FIELDS, ...others])] as Exclude<keyof RowResult, 'probabilities'>[];
  const header = [...fields, ...clusters.map((cluster) => `p_${cluster}`)];
  function* pieces(): Generator<string> {
    yield* lines([...header, ...keptNames(kept, header)], [], delimiter);
    const blanks = ','.repeat(clusters.length - 1);
    for (let at = 0; at < summary.counts.rows; at++) {
      const row = assessment.row(at);
      const probabilities = row.probabilities ? JSON.stringify(row.probabilities).slice(1, -1) : blanks;
      const cells = fields.map((field) =>
        formatCell(field === 'reasons' ? formatReasons(row.reasons) : row[field]),
      );
      cells.push(delimiter === ',' ? probabilities : probabilities.replaceAll(',', delimiter));
      for (const column of kept) cells.push(formatText(column.cells[at]));
      yield `${cells.join(delimiter)}\n`;
    }
  }
  return inChunks(pieces());
}
