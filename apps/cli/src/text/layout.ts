import { printable } from '@clustercert/io';
import { graphemes, widthOf } from './width.js';

export const SCREEN_WIDTH = 80;
const CELL = { widest: 32, narrowest: 9 };

/** A count with commas between its thousands. */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function percent(rate: number | null | undefined): string {
  return rate == null ? '-' : `${(rate * 100).toFixed(1)}%`;
}

export function fixed(value: number | null | undefined, digits = 3): string {
  return value == null ? '-' : value.toFixed(digits).replace(/^-(?=[0.]+$)/, '');
}

/** As many of the first characters as fit a width. */
function within(characters: readonly string[], width: number): string[] {
  let left = width;
  return characters.filter((character) => {
    left -= widthOf(character);
    return left >= 0;
  });
}

/** Users' text, made safe for a terminal and cut to a width. The middle goes, since names often differ only at the end. */
export function clip(text: string, width: number): string {
  const safe = printable(text);
  if (widthOf(safe) <= width) return safe;
  const start = within(graphemes(safe), Math.floor((width - 1) / 2)).join('');
  const end = within(graphemes(safe).reverse(), width - 1 - widthOf(start)).reverse();
  return `${start}…${end.join('')}`;
}

/**
 * Rows as aligned columns. The columns listed in `left` hold text; the rest are numbers, set right. The widest
 * of those in `yielding` give way to fit the screen.
 */
export function columns(
  rows: readonly (readonly string[])[],
  left: readonly number[] = [0],
  yielding = left,
): string[] {
  const widths = rows[0].map((_, at) =>
    Math.max(...rows.map((row) => widthOf(clip(row[at] ?? '', CELL.widest)))),
  );
  const excess = (): number => widths.reduce((sum, width) => sum + width + 2, -2) - SCREEN_WIDTH;
  for (let limit = CELL.widest; limit >= CELL.narrowest; limit--)
    for (const at of yielding) if (widths[at] > limit && excess() > 0) widths[at] = limit;
  const set = (cell: string, at: number): string => {
    const text = clip(cell, widths[at]);
    const padding = ' '.repeat(widths[at] - widthOf(text));
    return left.includes(at) ? text + padding : padding + text;
  };
  return rows.map((row) => row.map(set).join('  ').trimEnd());
}

/** Text broken at spaces into lines, the first after `lead` and the rest indented to match. */
export function hang(lead: string, text: string): string[] {
  const lines = [lead];
  for (const [at, word] of printable(text).split(' ').entries()) {
    const last = lines.length - 1;
    if (at === 0) lines[last] += word;
    else if (widthOf(lines[last]) + widthOf(word) < SCREEN_WIDTH) lines[last] += ` ${word}`;
    else lines.push(' '.repeat(widthOf(lead)) + word);
  }
  return lines;
}

/** Labelled lines with their values aligned. A line with no value is left out. */
export function facts(
  pairs: readonly (readonly [label: string, value: string | false | undefined])[],
): string[] {
  const given = pairs.filter(([, value]) => value);
  const labels = given.map(([label]) => clip(label, CELL.widest));
  const width = Math.max(...labels.map(widthOf)) + 2;
  return labels.flatMap((label, at) =>
    hang(label + ' '.repeat(width - widthOf(label)), given[at][1] as string),
  );
}

/** Blocks of lines, with a blank line between them. */
export function paragraphs(blocks: readonly (readonly string[])[]): string {
  return `${blocks
    .filter((block) => block.length > 0)
    .map((block) => block.join('\n'))
    .join('\n\n')}\n`;
}
