import type { Archive } from './archive.js';
import { decodeEntities } from './xml.js';

/** The built-in formats of dates and times, with the East Asian and Thai ones (ECMA-376 part 1, 18.8.30). */
const BUILT_IN = [
  [14, 22],
  [27, 36],
  [45, 47],
  [50, 58],
  [71, 81],
];

/** Excel allows about 65,000 styles, and far fewer formats. */
const MOST_STYLES = 2 ** 20;
const DAY = 86_400_000;

/** Whether a format shows part of a date or time, once its literal text, colours and conditions are set aside. */
function showsDate(code: string): boolean {
  const shown = code
    .replace(/"[^"]*"|[\\_*].|\[(?!h+\]|m+\]|s+\])[^[\]]*\]/gi, '')
    .replace(/([sS])\.0+/, '$1');
  return /[ymdhs]/i.test(shown) && !/[0#?]|general/i.test(shown);
}

/** For each cell style, whether it shows its number as a date. A workbook marks dates in no other way. */
export async function readDateStyles(archive: Archive, part: string): Promise<boolean[]> {
  const custom = new Map<number, boolean>();
  const formats: number[] = [];
  let within = '';
  if (archive.has(part)) {
    await archive.visit(part, {
      open(name, attributes) {
        if (name === 'numFmts' || name === 'cellXfs') within = name;
        else if (custom.size + formats.length >= MOST_STYLES) return;
        else if (name === 'xf' && within === 'cellXfs') formats.push(Number(attributes().numFmtId));
        else if (name === 'numFmt' && within === 'numFmts') {
          const { numFmtId, formatCode = '' } = attributes();
          custom.set(Number(numFmtId), showsDate(decodeEntities(formatCode)));
        }
      },
      close(name) {
        if (name === within) within = '';
      },
    });
  }
  return formats.map((id) => custom.get(id) ?? BUILT_IN.some(([first, last]) => id >= first && id <= last));
}

/** The milliseconds since 1970 of a workbook's count of days. */
export function serialTime(days: number, from1904: boolean): number {
  return Math.round(days * DAY) + (from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30));
}

/** The milliseconds since 1970 of a date in ISO 8601. With no zone it is read as written, wherever we run. */
export function isoTime(text: string): number {
  return Date.parse(/T[\d:.]+$/.test(text) ? `${text}Z` : text);
}

/** A time in ISO 8601, without the parts that are zero. */
export function dateText(time: number): string {
  return new Date(time).toJSON()?.replace(/T00:00:00.000Z$|\.000Z$/, '') ?? '#DATE';
}
