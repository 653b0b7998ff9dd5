import { LIMITS } from '../limits.js';
import { scanNumber } from '../numbers/scan.js';
import type { Row } from '../rows/row.js';

const [TAB, LINE_FEED, SPACE, QUOTE, BACKSLASH] = [9, 10, 32, 34, 92];

/**
 * The fast path for delimited text. It splits a line and reads its numbers in one pass, and makes a string
 * only of a cell that is asked for. It takes the lines whose quotes hold no quote or line break.
 */
export class LineScanner implements Row {
  line = 0;
  width = 0;
  numbers = new Float64Array(64);
  /** The start and the end of each cell. */
  private bounds = new Int32Array(128);
  private source = '';
  private readonly delimiter: number;

  constructor(delimiter: string) {
    this.delimiter = delimiter.charCodeAt(0);
  }

  text(column: number): string {
    if (column >= this.width) return '';
    const start = this.bounds[2 * column];
    const end = this.bounds[2 * column + 1];
    const cell = this.source.slice(start, end);
    const first = this.source.charCodeAt(start);
    const last = this.source.charCodeAt(end > start ? end - 1 : start);
    return first > SPACE && first < 128 && last > SPACE && last < 128 ? cell : cell.trim();
  }

  /**
   * Becomes the line at `start`, which must end in a line feed, and returns the start of the next; or −1 for
   * a line that it cannot take. A blank line has no cells. It stops early, with a width over the limit, on a line that is too wide.
   */
  scan(source: string, start: number, decimal: string | undefined): number {
    const { delimiter } = this;
    const runs = delimiter === SPACE;
    const otherDelimiter = runs ? TAB : delimiter;
    const otherBlank = delimiter === TAB ? SPACE : TAB;
    const mark = decimal === undefined || decimal.charCodeAt(0) === delimiter ? -1 : decimal.charCodeAt(0);
    this.source = source;
    let at = start;
    let width = 0;
    for (;;) {
      let code = source.charCodeAt(at);
      while (code === SPACE || code === otherBlank) code = source.charCodeAt(++at);
      if (code === LINE_FEED && (runs || width === 0)) break;
      if (width === this.numbers.length) this.grow();
      const { numbers, bounds } = this;
      if (code === QUOTE) {
        bounds[2 * width] = ++at;
        for (code = source.charCodeAt(at); code !== QUOTE; code = source.charCodeAt(++at)) {
          if (code === LINE_FEED || (runs && code === BACKSLASH)) return -1;
        }
        bounds[2 * width + 1] = at;
        numbers[width] = Number.NaN;
        code = source.charCodeAt(++at);
        while (!runs && (code === SPACE || code === otherBlank)) code = source.charCodeAt(++at);
        if (code !== delimiter && code !== otherDelimiter && code !== LINE_FEED) return -1;
      } else {
        bounds[2 * width] = at;
        at = scanNumber(source, at, mark, numbers, width);
        code = source.charCodeAt(at);
        while (code !== delimiter && code !== otherDelimiter && code !== LINE_FEED) {
          numbers[width] = Number.NaN;
          code = source.charCodeAt(++at);
        }
        bounds[2 * width + 1] = at;
      }
      if (++width > LIMITS.columns || code === LINE_FEED) break;
      at++;
    }
    this.width = width;
    return at + 1;
  }

  private grow(): void {
    const [numbers, bounds] = [
      new Float64Array(2 * this.numbers.length),
      new Int32Array(2 * this.bounds.length),
    ];
    numbers.set(this.numbers);
    bounds.set(this.bounds);
    [this.numbers, this.bounds] = [numbers, bounds];
  }
}
