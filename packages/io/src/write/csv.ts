import type { Assessment, RowResult } from '@clustercert/core';
import { inChunks } from './chunks.js';

/** One cell of CSV output. Null, undefined and NaN are written blank. */
export type OutputCell = string | number | boolean | null | undefined;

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

function* lines(header: readonly string[], rows: Iterable<readonly OutputCell[]>): Generator<string> {
  yield `${header.map(formatCell).join()}\n`;
  for (const row of rows) yield `${row.map(formatCell).join()}\n`;
}

/** Any table as CSV, in chunks. Numbers keep every digit, and text that a spreadsheet would run is guarded. */
export function tableChunks(
  header: readonly string[],
  rows: Iterable<readonly OutputCell[]>,
): Iterable<string> {
  return inChunks(lines(header, rows));
}

/** An assessment's rows as CSV, in chunks: the JSON's fields, then a column `p_NAME` for each cluster. */
export function csvChunks(assessment: Assessment): Iterable<string> {
  const { clusters, summary } = assessment;
  const present = summary.counts.rows > 0 ? Object.entries(assessment.row(0)) : [];
  const others = present.flatMap(([field, value]) =>
    value === undefined || field === 'probabilities' ? [] : [field],
  );
  const fields = [...new Set([...LEADING_FIELDS, ...others])] as Exclude<
    keyof RowResult,
    'probabilities' | 'reasons'
  >[];
  function* pieces(): Generator<string> {
    yield* lines([...fields, ...clusters.map((cluster) => `p_${cluster}`)], []);
    const blanks = ','.repeat(clusters.length - 1);
    for (let at = 0; at < summary.counts.rows; at++) {
      const row = assessment.row(at);
      const probabilities = row.probabilities ? JSON.stringify(row.probabilities).slice(1, -1) : blanks;
      yield `${fields.map((field) => formatCell(row[field])).join()},${probabilities}\n`;
    }
  }
  return inChunks(pieces());
}
