import { ClustercertError, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import { commonWidth } from '../rows/width.js';

const NAMED = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', ' '],
  ['comma', ','],
  ['semicolon', ';'],
]);

/** Nothing but a tab parts the cells of a file with one column. */
const ONE_COLUMN = '\t';

export function givenDelimiter(given: string): string {
  const delimiter = NAMED.get(given) ?? given;
  if (delimiter.length === 1 && !/["\n\r\ufeff\d.eE+-]/.test(delimiter)) return delimiter;
  throw new ClustercertError(
    'invalid-option',
    `${option('delimiter')} must be tab, space, or one character that is no quote or part of a number, but is ${quote(given)}.`,
  );
}

/** The first lines that are neither blank nor comments, with each quoted cell replaced by a stand-in. */
function sampleLines(head: string): string[] {
  const lines = head
    .replace(/\\"(?![\s,;|])/g, '')
    .replace(/(?<=^|[\s,;|])(?:"[^"]*"){1,1000}/g, (cell) => `"${cell.replace(/[\s,;|"]/g, '')}"`)
    .split('\n', 300);
  if (lines.length > 2 && !head.endsWith('\n')) lines.pop();
  const present = lines.filter((line) => line.trim() !== '');
  const uncommented = present.filter((line) => line[0] !== '#');
  return uncommented.length > 0 ? uncommented : present;
}

function split(line: string, delimiter: string): string[] {
  return delimiter === ' ' ? line.trim().split(/[ \t]+/) : line.split(delimiter);
}

/** How many lines a delimiter splits into the same number of cells; 0 if it leaves most of them whole. */
function agreement(lines: readonly string[], delimiter: string): number {
  const widths = lines.map((line) => split(line, delimiter).length);
  const parted = widths.filter((width) => width > 1);
  const lastTwo = widths.length > 3 && widths.at(-1) !== 1 && widths.at(-1) === widths.at(-2);
  if (parted.length * 2 < lines.length && !(lastTwo && delimiter !== ' ')) return 0;
  const common = commonWidth(parted);
  const shortHeader = widths[0] > 1 && widths[0] === common - 1;
  return parted.filter((width) => width === common).length + (shortHeader ? 1 : 0);
}

function numberShare(line: string, delimiter: string): number {
  const cells = split(line, delimiter);
  return cells.filter((cell) => looksNumeric(cell.trim())).length / cells.length;
}

/** Under one name, 1,5 is a number with a decimal comma, or else R's row name 1 and the value 5. */
function isOneCommaColumn(lines: readonly string[], reading: Reading): boolean {
  const [first, ...rest] = lines.map((line) => line.trim());
  if (!rest.every((line) => looksNumeric(line) || reading.missing.has(line))) return false;
  if (reading.options.decimal === ',') return !first.includes(',') || looksNumeric(first);
  const example = rest.find((line) => line.includes(','));
  if (first.includes(',') || example === undefined) return false;
  if (rest.some((line) => !line.includes(','))) return true;
  throw reading.error(
    'ambiguous-input',
    `${quote(example)} may be one number or two cells. Give ${option('decimal', ',')} for the first, or ${option('delimiter', ',')} for the second.`,
  );
}

/** The delimiter that splits the first lines most evenly. */
export function guessDelimiter(head: string, reading: Reading): string {
  // A count alone on the first line starts a PHYLIP file, whose records may be of any width.
  if (reading.wantsPairs && /^\s*\d+[ \t]*\n/.test(head) && !/[,;]/.test(head.replace(/^"[^"\n]*" /gm, '')))
    return ' ';
  const lines = sampleLines(head);
  if (lines.length === 0 || isOneCommaColumn(lines, reading)) return ONE_COLUMN;
  const [best] = ['\t', ';', ',', '|']
    .map((delimiter) => ({ delimiter, score: agreement(lines, delimiter) }))
    .sort((a, b) => b.score - a.score);
  const spaces = agreement(lines, ' ');
  if (spaces === 0) return best.score > 0 ? best.delimiter : ONE_COLUMN;
  if (best.score === 0) {
    const repeats = new Set(lines.map((line) => split(line, ' ')[0])).size < lines.length * 0.9;
    // In a file of labels, "a 1" is an id and its label, but "Group 1" is one label.
    return reading.purpose === 'labels' && repeats && lines.length > 1 ? ONE_COLUMN : ' ';
  }
  // Commas may be decimal marks between spaces, and tabs may be padding. Blank cells between tabs are not.
  const rival =
    best.delimiter === '\t' ? spaces > best.score && spaces === lines.length : spaces >= best.score;
  const last = lines[lines.length - 1];
  return rival && numberShare(last, ' ') > numberShare(last, best.delimiter) + 0.2 ? ' ' : best.delimiter;
}
