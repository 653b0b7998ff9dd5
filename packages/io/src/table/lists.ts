import { counted, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { LIMITS } from '../limits.js';
import { looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import { SAMPLE } from '../rows/grid.js';
import { hold, type Row } from '../rows/row.js';
import { isSelector } from './lookup.js';
import type { Records } from './records.js';
import { fold } from './spelling.js';

/** As JSON, Python, NumPy, PyTorch, R and PostgreSQL write a list. */
const BRACKETED =
  /^(?:\[\[?([^[\]]*)\]\]?|c?\(([^()]*)\)|\{([^{}]*)\}|(?:array|tensor)\(\[([^[\]]*)\][^()]*\))$/;

/** NumPy 2 prints each number of a Python list with its type. */
const TYPED_NUMBER = /np\.\w+\(([^()]*)\)/g;

function parseList(text: string): number[] | undefined {
  const cell = text.startsWith('np.', 1) ? text.replace(TYPED_NUMBER, '$1') : text;
  const inside = BRACKETED.exec(cell)?.slice(1).join('');
  const items = (inside ?? cell).trim().split(/\s*[,;|]\s*|\s+/);
  // Without brackets, whole numbers may be ticked boxes or a telephone number, and 1,5 2,5 has decimal commas.
  const plain = items.length > 2 && cell.includes('.') && !looksNumeric(cell);
  if (inside === undefined && !plain) return undefined;
  const numbers: number[] = [];
  for (const item of items) {
    const number = /^[-+.\d]/.test(item) && !/[xob]/i.test(item) ? Number(item) : Number.NaN;
    if (!Number.isFinite(number) && !/^(?:nan|null|none|na)$/i.test(item)) return undefined;
    numbers.push(number);
  }
  return numbers;
}

/** The length of the lists in a column, or 0 if it does not hold lists of numbers of one length. */
function listLength({ sample, facts }: Records, at: number, reading: Reading): number {
  if (facts[at]?.kind === 'categorical' || !Number.isNaN(sample[0].numbers[at])) return 0;
  const cells = sample
    .slice(0, 200)
    .map((row) => row.text(at))
    .filter((cell) => !reading.missing.has(cell));
  const length = parseList(cells[0] ?? '')?.length ?? 0;
  if (length === 0 || !cells.every((cell) => parseList(cell)?.length === length)) return 0;
  // Pairs that repeat are intervals, such as [0,5], and bare numbers that repeat are the names of categories.
  const certain = length > 2 && BRACKETED.test(cells[0]);
  if (!certain && new Set(cells).size * 2 <= cells.length) return 0;
  return length > 1 || cells[0][0] === '[' ? length : 0;
}

/** Whether the options leave a column free to be spread, and may use the result. */
function maySpread(name: string, { options }: Reading): boolean {
  const { id, labels, truth, exclude = [], categorical = [], columns } = options;
  if (
    [id || '', labels ?? '', truth ?? '', ...exclude, ...categorical].some(
      (item) => fold(item) === fold(name),
    )
  )
    return false;
  return columns?.some((item) => isSelector(item) || fold(item).startsWith(fold(name))) ?? true;
}

/** The records with each column of lists spread into the columns NAME_1, NAME_2 and so on. */
export function expandLists(records: Records, reading: Reading): Records {
  const lengths = records.names.map((name, at) => {
    const length = listLength(records, at, reading);
    return length > 0 && maySpread(name, reading) ? length : 0;
  });
  if (!lengths.some(Boolean)) return records;
  const origins = lengths.flatMap((length, at) => new Array<number>(length || 1).fill(at));
  if (origins.length > LIMITS.columns) {
    throw reading.error(
      'too-large',
      `the lists are over the limit of ${counted(LIMITS.columns, 'column')}. Keep fewer numbers.`,
    );
  }
  const spread = (names: readonly string[]): string[] =>
    names.flatMap((name, at) =>
      lengths[at]
        ? Array.from({ length: lengths[at] }, (_, item) => `${records.names[at]}_${item + 1}`)
        : name,
    );
  for (const [at, length] of lengths.entries()) {
    if (length) reading.decide(`lists in ${quote(records.names[at])} read as ${counted(length, 'column')}`);
  }

  const width = origins.length;
  const numbers = new Float64Array(width);
  const expand = (row: Row): Row => {
    for (let [at, next] = [0, 0]; at < lengths.length; next += lengths[at++] || 1) {
      if (!lengths[at]) numbers[next] = row.numbers[at];
      else if (reading.missing.has(row.text(at))) numbers.fill(Number.NaN, next, next + lengths[at]);
      else {
        const list = parseList(row.text(at));
        if (list?.length !== lengths[at]) {
          throw reading.error(
            'invalid-data',
            `column ${quote(records.names[at])} has ${list ? `a list of ${counted(list.length, 'number')}` : quote(row.text(at))}, but the lists above it have ${lengths[at]}. Fix that cell, or name the column in ${option('exclude')}.`,
            row.line,
          );
        }
        numbers.set(list, next);
      }
    }
    const text = (at: number): string =>
      lengths[origins[at]]
        ? Number.isNaN(numbers[at])
          ? ''
          : String(numbers[at])
        : row.text(origins[at] ?? row.width);
    return { line: row.line, width, numbers, text };
  };
  const sampled = Math.max(SAMPLE.fewestRows, Math.ceil(SAMPLE.cells / width));
  return {
    ...records,
    names: spread(records.names),
    header: records.header && spread(records.header),
    facts: origins.map((at) =>
      lengths[at] ? { ...records.facts[at], kind: 'numeric' } : { ...records.facts[at] },
    ),
    sample: records.sample.slice(0, sampled).map((row) => hold(expand(row))),
    visit: (plan, visitor) => records.visit(plan, (row) => visitor(expand(row))),
  };
}
