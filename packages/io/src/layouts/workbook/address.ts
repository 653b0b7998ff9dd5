/** A rectangle of cells, ends included. Rows and columns count from 0. */
export interface Range {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

/** The size of a sheet in Excel. */
export const SHEET = { rows: 2 ** 20, columns: 2 ** 14 } as const;

const [LETTER_A, LETTER_Z, DIGIT_0] = [65, 90, 48];

/** The row and column of an address such as B7, or undefined if it is none. */
export function parseAddress(address: string): [row: number, column: number] | undefined {
  let [at, row, column] = [0, 0, 0];
  for (
    let code = address.charCodeAt(0);
    code >= LETTER_A && code <= LETTER_Z;
    code = address.charCodeAt(++at)
  )
    column = column * 26 + code - LETTER_A + 1;
  for (; at < address.length; at++) {
    const digit = address.charCodeAt(at) - DIGIT_0;
    if (digit < 0 || digit > 9) return undefined;
    row = row * 10 + digit;
  }
  return row > 0 && column > 0 ? [row - 1, column - 1] : undefined;
}

/** A range such as A2:A11, or one cell. */
export function parseRange(reference: string): Range | undefined {
  const [first, last = first] = reference.replaceAll('$', '').split(':', 2);
  const [start, end] = [parseAddress(first), parseAddress(last)];
  if (!start || !end || end[0] < start[0] || end[1] < start[1]) return undefined;
  return { top: start[0], left: start[1], bottom: end[0], right: end[1] };
}
