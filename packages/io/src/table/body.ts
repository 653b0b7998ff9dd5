import { counted, quote, requireMemory } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { LIMITS } from '../limits.js';
import { type Decimal, looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { extent, filled, HeldRow, hold, type Row } from '../rows/row.js';
import { isComment, isRagged, raggedRow } from '../rows/width.js';
import type { Frame } from './frame.js';

/** Whether a row is a remark, such as "Source: our survey", rather than an individual with cells absent. */
function isRemark(row: Row, width: number, numbersFirst: boolean): boolean {
  const first = row.text(0);
  if ((isComment(row) || first === '```') && isRagged(row, width)) return true;
  if (width === 1 || (row.width >= width && extent(row) > 1)) return false;
  if (row.width >= width && !numbersFirst) return /^(?:#\s|(?:notes?|sources?):)/i.test(first);
  return (
    /\p{L}{2}.*[\s:]|\s\p{L}{2}|^#/u.test(filled(row).join(' ').slice(0, 200)) &&
    (extent(row) === 1 || !looksNumeric(first))
  );
}

/** Whether most of a sample's first column is numbers. */
function startsWithNumbers(body: readonly HeldRow[]): boolean {
  return body.filter((row) => looksNumeric(row.text(0))).length * 2 > body.length;
}

/** The sample's rows of data, less any remarks. */
export function sampleBody(grid: Grid, frame: Frame): HeldRow[] {
  const body = grid.sample.slice(frame.start);
  if (grid.columns) return body;
  const numbersFirst = startsWithNumbers(body);
  return body.filter((row) => !isRemark(row, frame.width, numbersFirst));
}

/** Visits each row of data and returns their number. `rowBytes` is the memory that the visitor takes a row. */
export async function visitBody(
  grid: Grid,
  frame: Frame,
  { decimal, rowBytes }: { decimal?: Decimal; rowBytes: number },
  reading: Reading,
  visitor: (row: Row) => void,
): Promise<number> {
  const { width, header } = frame;
  const numbersFirst = startsWithNumbers(grid.sample.slice(frame.start));
  const guessFooter = reading.options.skipFooter === undefined && grid.header === undefined;
  const mostRows = Math.min(LIMITS.rows, (reading.context.maxMemory * 1e9) / rowBytes);
  let footer: HeldRow | undefined;
  let [size, previousLine, gapLine] = [0, 0, 0];
  // Where a blank means "not ticked", a row of blanks is an individual who ticked nothing.
  const { blankLines } = grid;
  const headerLine = grid.sample[frame.start - 1]?.line ?? 0;
  let blanks = 0;
  await grid.visit(frame.start, decimal, (row) => {
    for (; blanks < blankLines.length && blankLines[blanks] < row.line; blanks++) {
      if (blankLines[blanks] < headerLine || footer || isRemark(row, width, numbersFirst)) continue;
      reading.decide('rows of blank cells kept');
      visitor(new HeldRow(blankLines[blanks], new Array(width).fill('')));
      size++;
    }
    if (width === 1 && size > 0 && row.line > previousLine + 1) gapLine ||= previousLine + 1;
    previousLine = row.line;
    if (Number.isNaN(row.numbers[0])) {
      const doubtful = row.width !== width || Number.isNaN(row.numbers[1]);
      if (guessFooter && doubtful && isRemark(row, width, numbersFirst)) {
        // A comment may stand anywhere, but other remarks only at the end.
        if (!isComment(row)) footer ??= hold(row);
        else reading.decide('comments skipped');
        return;
      }
      if (
        header &&
        !grid.columns &&
        width > 1 &&
        row.text(0) === header[0] &&
        header.every((name, at) => row.text(at) === name)
      ) {
        throw reading.error(
          'invalid-data',
          'the header comes again, as when files are joined. Remove that row.',
          row.line,
        );
      }
    }
    if (footer) throw strayRemark(footer, width, reading);
    if (isRagged(row, width)) throw raggedRow(row, width, reading);
    if (++size > mostRows) {
      requireMemory(
        size * rowBytes,
        reading.context,
        reading.locate(`the first ${counted(size, 'row')}`),
        `Choose fewer ${option('columns')}`,
      );
      throw reading.error(
        'too-large',
        `the table is over the limit of ${counted(LIMITS.rows, 'row')}. Use a sample of them.`,
      );
    }
    visitor(row);
  });
  if (size === 0) {
    throw reading.error(
      'invalid-data',
      `there is a header but no data. If the first row is data, give ${option('header', false)}.`,
    );
  }
  if (blanks < blankLines.length) {
    reading.warn(
      'the blank rows at the end were left out. To keep such a row, write NA in one of its cells.',
      blankLines[blanks],
    );
  }
  if (gapLine > 0) {
    reading.warn(
      'a blank row was skipped, like any below it. If it is an individual whose one cell is missing, write NA.',
      gapLine,
    );
  }
  if (footer) {
    if (filled(footer).length > 1) throw raggedRow(footer, width, reading);
    reading.warn(
      `${quote(filled(footer)[0])} and anything below it were taken for notes, and left out.`,
      footer.line,
    );
  }
  return size;
}

function strayRemark(row: HeldRow, width: number, reading: Reading): Error {
  if (row.width < width) return raggedRow(row, width, reading);
  return reading.error(
    'invalid-data',
    `${quote(filled(row)[0])} stands alone among the rows of data. Remove that row.`,
    row.line,
  );
}
