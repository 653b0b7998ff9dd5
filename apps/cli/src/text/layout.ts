import { printable } from '@clustercert/io';

export const SCREEN_WIDTH = 100;
const WIDEST_CELL = 32;

export function percent(rate: number | null | undefined): string {
  return rate == null ? '-' : `${(rate * 100).toFixed(1)}%`;
}

export function fixed(value: number | null | undefined, digits = 3): string {
  return value == null ? '-' : value.toFixed(digits);
}

/** Users' text, made safe for a terminal and cut to a width. */
export function clip(text: string, width: number): string {
  const safe = printable(text);
  return safe.length > width ? `${safe.slice(0, width - 1).trimEnd()}…` : safe;
}

/** Rows as aligned columns. The columns listed in `left` hold text; the rest are numbers, set right. */
export function columns(
  rows: readonly (readonly string[])[],
  left: readonly number[] = [0],
  widest = WIDEST_CELL,
): string[] {
  const cells = rows.map((row) => row.map((cell) => clip(cell, widest)));
  const widths = cells[0].map((_, at) => Math.max(...cells.map((row) => row[at]?.length ?? 0)));
  return cells.map((row) =>
    row
      .map((cell, at) => (left.includes(at) ? cell.padEnd(widths[at]) : cell.padStart(widths[at])))
      .join('  ')
      .trimEnd(),
  );
}

/** Text broken at spaces into lines, the first after `lead` and the rest indented to match. */
export function hang(lead: string, text: string): string[] {
  const lines = [lead];
  for (const [at, word] of printable(text).split(' ').entries()) {
    const last = lines.length - 1;
    if (at === 0) lines[last] += word;
    else if (lines[last].length + word.length < SCREEN_WIDTH) lines[last] += ` ${word}`;
    else lines.push(' '.repeat(lead.length) + word);
  }
  return lines;
}

/** Labelled lines with their values aligned. A line with no value is left out. */
export function facts(
  pairs: readonly (readonly [label: string, value: string | false | undefined])[],
): string[] {
  const given = pairs.filter(([, value]) => value);
  const width = Math.max(...given.map(([label]) => label.length)) + 2;
  return given.flatMap(([label, value]) => hang(printable(label).padEnd(width), value as string));
}

/** Blocks of lines, with a blank line between them. */
export function paragraphs(blocks: readonly (readonly string[])[]): string {
  return `${blocks
    .filter((block) => block.length > 0)
    .map((block) => block.join('\n'))
    .join('\n\n')}\n`;
}
