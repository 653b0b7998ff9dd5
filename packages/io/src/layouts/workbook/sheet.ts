import type { Reading } from '../../reading.js';
import { parseAddress, parseRange, type Range, SHEET } from './address.js';
import { CellList, type Cells, KIND, type Kind } from './cells.js';
import type { Contents } from './contents.js';
import { isoTime, serialTime } from './dates.js';
import { damagedWorkbook } from './errors.js';
import { spreadRanges } from './ranges.js';
import { cellText, RichText, type Texts } from './strings.js';
import type { Attributes, XmlVisitor } from './xml.js';

/** What the cells of every sheet refer to. */
export interface Book extends Contents {
  readonly texts: Texts;
  readonly dateStyles: readonly boolean[];
}

/** Reads the XML of one worksheet (ECMA-376 part 1, 18.3). */
export class SheetReader implements XmlVisitor {
  private readonly book: Book;
  private readonly reading: Reading;
  private readonly list: CellList;
  private readonly merged: Range[] = [];
  /** The ranges that array formulas fill. Only the first cell of each holds the formula. */
  private readonly arrays: Range[] = [];
  /** The columns in which some formula has a result other than 0. */
  private readonly calculated = new Set<number>();
  private readonly inline = new RichText();
  private inData = false;
  private inValue = false;
  // The cell at hand. A row or cell with no address follows the one before.
  private row = -1;
  private column = -1;
  private type = 'n';
  private style = 0;
  private hasFormula = false;
  private value: string | undefined;

  constructor(book: Book, reading: Reading) {
    this.book = book;
    this.reading = reading;
    this.list = new CellList(reading);
  }

  open(name: string, attributes: Attributes): void {
    if (!this.inData) {
      if (name === 'sheetData') this.inData = true;
      else if (name === 'mergeCell') this.addRange(this.merged, attributes().ref);
    } else if (name === 'c') this.startCell(attributes);
    else if (name === 'v') {
      this.inValue = true;
      this.value = '';
    } else if (name === 'row') {
      this.row = Number(attributes().r ?? this.row + 2) - 1;
      this.column = -1;
    } else if (name === 'f') {
      const { t, ref } = attributes();
      this.hasFormula = true;
      if (t === 'array' && ref?.includes(':')) this.addRange(this.arrays, ref);
    } else this.inline.open(name);
  }

  text(text: string): void {
    if (this.inValue) this.value += text;
    else this.inline.text(text);
  }

  close(name: string): void {
    if (name === 'v') this.inValue = false;
    else if (name === 'c' && this.inData) this.endCell();
    else if (name === 'sheetData') this.inData = false;
    else this.inline.close(name);
  }

  private addRange(ranges: Range[], reference = ''): void {
    const range = parseRange(reference);
    if (!range || ranges.push(range) > 2 * SHEET.rows) throw damagedWorkbook(this.reading);
  }

  private startCell(attributes: Attributes): void {
    const { r, t = 'n', s } = attributes();
    const place = r === undefined ? [this.row, this.column + 1] : parseAddress(r);
    if (!place || !Number.isInteger(place[0]) || place[0] < 0) throw damagedWorkbook(this.reading);
    this.row = place[0];
    this.column = place[1];
    this.type = t;
    this.style = s === undefined ? 0 : Number(s);
    this.hasFormula = false;
    this.value = undefined;
  }

  private endCell(): void {
    const { type } = this;
    const inline = this.inline.take();
    const value = inline || this.value?.trim();
    // Only a formula that gives text can have an empty result.
    if (this.hasFormula && !value && (value === undefined || type !== 'str'))
      this.add(KIND.uncalculated, Number.NaN);
    else if (this.hasFormula && this.book.awaitsCalculation && type === 'n' && value === '0')
      this.add(KIND.uncalculated, 0);
    else if (value) {
      if (this.hasFormula) this.calculated.add(this.column);
      if (inline) this.addText(inline);
      else this.addValue(value);
    }
  }

  private addValue(value: string): void {
    const { type, book } = this;
    const number = type === 'd' ? isoTime(value) : type === 'n' || type === 's' ? Number(value) : Number.NaN;
    if (type === 's') {
      const text = number < book.texts.shared ? book.texts.all[number] : undefined;
      if (text === undefined) throw damagedWorkbook(this.reading);
      if (text !== '') this.add(KIND.text, number);
    } else if (type === 'b') this.addText(value === '1' ? 'true' : value === '0' ? 'false' : value);
    else if (!Number.isFinite(number)) this.addText(cellText(value));
    else if (type === 'd') this.add(KIND.date, number);
    else if (book.dateStyles[this.style]) this.add(KIND.date, serialTime(number, book.from1904));
    else this.add(KIND.number, number);
  }

  private addText(text: string): void {
    if (text !== '') this.add(KIND.text, this.book.texts.numberOf(text));
  }

  private add(kind: Kind, value: number): void {
    this.list.add(this.row, this.column, kind, value);
  }

  /** The cells, once the whole sheet has been visited. */
  finish(): Cells {
    const cells = this.list.arrange();
    const { kinds, values, width } = cells;
    // XlsxWriter stores 0 for a formula unless it is told the result. Beside results that it was told, 0 is one too.
    for (const column of this.calculated) {
      for (let at = column; at < kinds.length && column < width; at += width)
        if (kinds[at] === KIND.uncalculated && values[at] === 0) kinds[at] = KIND.number;
    }
    spreadRanges(cells, this.merged, this.arrays, this.reading);
    return cells;
  }
}
