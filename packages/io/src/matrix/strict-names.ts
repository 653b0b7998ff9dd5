import { atLeast, peek } from '../bytes/peek.js';
import { LIMITS } from '../limits.js';
import { looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';

/** Strict PHYLIP gives a name exactly this many characters. It may hold blanks, and none need follow it. */
const NAME_WIDTH = 10;
/** Enough for the first records of the largest square that fits in memory. */
const HEAD_CHARACTERS = 2 ** 20;
const RECORDS_SAMPLED = 50;

interface NamedRecord {
  readonly name: string;
  /** Whether its first value starts straight after the name's field. */
  readonly tight: boolean | undefined;
  readonly values: string[];
}

function words(text: string): string[] {
  return text.split(' ').filter((word) => word !== '');
}

/** A line that goes on with a record holds only numbers. A name that is a number needs no quotes. */
function startsWithName(line: string): boolean {
  const first = /\S+/.exec(line);
  return first !== null && first.index < NAME_WIDTH && !looksNumeric(first[0]);
}

/** Where a name ends if blanks alone mark it: before the first word that starts like a number. */
function looseWidth(line: string): number {
  return /^\s*\S+(?: +[^\s\d.-]\S*)*/.exec(line)?.[0].length ?? 0;
}

/** The first whole records. `complete` tells whether the lines reach the end of the file. */
function cutRecords(
  lines: readonly string[],
  complete: boolean,
  widthOf: (line: string) => number,
): NamedRecord[] {
  const records: NamedRecord[] = [];
  for (const line of lines) {
    if (records.length > RECORDS_SAMPLED) return records.slice(0, -1);
    if (startsWithName(line)) {
      const width = widthOf(line);
      const rest = line.slice(width).trimEnd();
      const tight = rest === '' ? undefined : rest[0] !== ' ';
      records.push({ name: line.slice(0, width).trim(), tight, values: words(rest) });
    } else for (const word of words(line)) records.at(-1)?.values.push(word);
  }
  return complete ? records : records.slice(0, -1);
}

/** Whether the records have distinct names, and the values of a square or of a lower triangle. */
function formMatrix(records: readonly NamedRecord[], size: number): boolean {
  const isDiagonal = (value: string): boolean => [0, 1, 100].includes(Math.round(Number(value) * 1e4) / 1e4);
  const shapes: ((values: string[], row: number) => boolean)[] = [
    (values, row) => values.length === row,
    (values, row) => values.length === row + 1 && isDiagonal(values[row]),
    (values, row) => values.length === size && isDiagonal(values[row]),
  ];
  return (
    records.length > 1 &&
    new Set(records.map(({ name }) => name)).size === records.length &&
    records.every(({ values }) => values.every((value) => looksNumeric(value) && !value.includes('\t'))) &&
    shapes.some((fits) => records.every(({ values }, row) => fits(values, row)))
  );
}

function quoteName(line: string, tight: boolean): string {
  // Where a blank follows the names, one that runs on past its ten characters is simply longer.
  const runsOn = !tight && /^\S\S/.test(line.slice(NAME_WIDTH - 1));
  if (runsOn || !startsWithName(line)) return line;
  const name = line.slice(0, NAME_WIDTH).trim();
  return `${name.includes('"') ? name : `"${name}"`} ${line.slice(NAME_WIDTH)}`;
}

/**
 * Text in which the names of a strict PHYLIP matrix are quoted, so that it splits at blanks like any other.
 * Text whose first records do not fit that layout exactly passes through as it is.
 */
export async function* quoteStrictNames(
  text: AsyncIterator<string>,
  reading: Reading,
): AsyncGenerator<string> {
  const { skipRows = 0, layout = 'phylip' } = reading.options;
  const { head, all } = await peek(text, atLeast(HEAD_CHARACTERS));
  const start = head.join('');
  const [count = '', ...lines] = start
    .split('\n')
    .slice(skipRows)
    .filter((line) => line.trim() !== '');
  if (!['phylip', 'delimited'].includes(layout) || !/^\s*\d+\s*$/.test(count)) return yield* all;
  const complete = start.length < HEAD_CHARACTERS;
  const records = cutRecords(lines, complete, () => NAME_WIDTH);
  // The ten characters of `seq1 0.000` are a name and a value, if the file fits that reading too.
  const loose = cutRecords(lines, complete, looseWidth);
  const isLoose = formMatrix(loose, Number(count)) && loose.some(({ name }, at) => name !== records[at].name);
  if (isLoose || !formMatrix(records, Number(count))) return yield* all;
  const tight = records.every((record) => record.tight !== false);
  let unfinished = '';
  for await (const chunk of all) {
    const end = chunk.lastIndexOf('\n') + 1;
    if (end > 0) {
      const whole = (unfinished + chunk.slice(0, end)).split('\n');
      yield whole.map((line) => quoteName(line, tight)).join('\n');
      unfinished = '';
    }
    unfinished += chunk.slice(end);
    // The reader of rows refuses a line of this length.
    if (unfinished.length > LIMITS.line) {
      yield unfinished;
      unfinished = '';
    }
  }
  yield quoteName(unfinished, tight);
}
