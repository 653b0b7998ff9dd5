import type { Reading } from '../../reading.js';
import { detach } from '../../rows/row.js';
import { textBudget } from '../../table/cells.js';
import type { Archive } from './archive.js';
import type { XmlVisitor } from './xml.js';

/** A workbook's text, by number: its shared strings first, then whatever its cells spell out themselves. */
export class Texts {
  readonly all: string[] = [];
  /** How many are shared strings. */
  shared = 0;
  /** Some writers spell out a category in every row. The first few thousand texts are held only once. */
  private readonly known = new Map<string, number>();
  private readonly spend: (text: string) => void;

  constructor(reading: Reading) {
    this.spend = textBudget(reading);
  }

  append(text: string): number {
    this.spend(text);
    return this.all.push(detach(text)) - 1;
  }

  numberOf(text: string): number {
    let number = this.known.get(text);
    if (number === undefined) {
      number = this.append(text);
      if (this.known.size < 2 ** 12) this.known.set(this.all[number], number);
    }
    return number;
  }
}

/** Joins the runs of one string, which may differ in font. It leaves out the phonetic guides of Japanese text. */
export class RichText implements XmlVisitor {
  private joined = '';
  private inText = false;
  private inGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.inGuide = true;
    this.inText = name === 't' && !this.inGuide;
  }

  close(name: string): void {
    if (name === 'rPh') this.inGuide = false;
    this.inText = false;
  }

  text(text: string): void {
    if (this.inText) this.joined += text;
  }

  /** The string so far, after which the next one starts. */
  take(): string {
    const { joined } = this;
    this.joined = '';
    return cellText(joined);
  }
}

/** Text without the blanks around it. A workbook writes a character that XML cannot hold as `_x000D_`. */
export function cellText(written: string): string {
  const character = (_: string, code: string): string => String.fromCharCode(Number.parseInt(code, 16));
  return (written.includes('_x') ? written.replace(/_x([\da-fA-F]{4})_/g, character) : written).trim();
}

export async function readSharedStrings(archive: Archive, part: string, reading: Reading): Promise<Texts> {
  const [texts, rich] = [new Texts(reading), new RichText()];
  if (!archive.has(part)) return texts;
  await archive.visit(part, {
    open: (name) => rich.open(name),
    text: (text) => rich.text(text),
    close(name) {
      rich.close(name);
      if (name === 'si') texts.shared = texts.append(rich.take()) + 1;
    },
  });
  return texts;
}
