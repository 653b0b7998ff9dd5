export type Decimal = '.' | ',';

const PLAIN = {
  '.': /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i,
  ',': /^[+-]?(?:\d+(?:,\d+)?|,\d+)(?:e[+-]?\d+)?$/i,
};

const GROUPED = {
  '.': /^[+-]?[1-9]\d{0,2}([, '’\u00a0\u2009\u202f])\d{3}(?:\1\d{3}){0,5}(?:\.\d+)?$/,
  ',': /^[+-]?[1-9]\d{0,2}([. '’\u00a0\u2009\u202f])\d{3}(?:\1\d{3}){0,5}(?:,\d+)?$/,
};

const WIDE = /[\u3000\uff01-\uff9f\uffe0-\uffe6]+/g;

/** Text with full-width letters, digits and signs, and half-width kana, in their usual width. */
export function narrow(text: string): string {
  return text.replace(WIDE, (wide) => wide.normalize('NFKC'));
}

function isFullWidth(cell: string): boolean {
  return /[０-９－．]/.test(cell);
}

/** The number that a cell spells under one decimal mark, with or without separators of thousands; or NaN. */
export function parseNumber(cell: string, decimal: Decimal): number {
  let text = cell[0] === '−' ? `-${cell.slice(1)}` : cell;
  if (!PLAIN[decimal].test(text)) {
    const separator = GROUPED[decimal].exec(text)?.[1];
    if (separator === undefined) return isFullWidth(cell) ? parseNumber(narrow(cell), decimal) : Number.NaN;
    text = text.replaceAll(separator, '');
  }
  return Number(decimal === ',' ? text.replace(',', '.') : text);
}

/** A cell's number under either mark, the point first. For guesses made before the mark is settled. */
export function looseNumber(cell: string): number {
  const number = parseNumber(cell, '.');
  return Number.isNaN(number) ? parseNumber(cell, ',') : number;
}

export function looksNumeric(cell: string): boolean {
  return !Number.isNaN(looseNumber(cell));
}

/** Whether a cell reads differently under the two marks, as 1,234 and 1.234 do. */
export function readsTwoWays(cell: string): boolean {
  return /^[+−－-]?[1-9１-９][\d０-９]{0,2}[.,．，][\d０-９]{3}$/.test(cell);
}

export function isWhole(cell: string): boolean {
  return /^\d+$/.test(cell);
}

export function isFraction(cell: string): boolean {
  return /^-?\d*[.,]\d+$/.test(cell);
}

export function looksInfinite(cell: string): boolean {
  return /^[+−-]?(?:inf|infinity|∞)$/i.test(cell);
}

/** Whether a cell was meant for a number, though it may not be one: 3..5, <0.1, 12%, $4, Inf. */
export function looksMeasured(cell: string): boolean {
  return /^[<>≤≥~=$€£¥(+−\s-]{0,4}[.,]?\d[\d.,\s]{0,40}[%‰$€£¥)*-]?$/.test(cell) || looksInfinite(cell);
}
