import { counted, type Summary } from '@clustercert/core';
import type { Pair } from './view/overlap.js';

/** Stands for a number that does not exist. */
export const ABSENT = '–';

export function whole(count: number): string {
  return count.toLocaleString('en-US');
}

export function decimal(value: number | null | undefined, digits = 3): string {
  return value == null
    ? ABSENT
    : value
        .toFixed(digits)
        .replace(/^-(?=[0.]+$)/, '')
        .replace('-', '−');
}

export function percent(share: number | null | undefined, digits = 1): string {
  return share == null ? ABSENT : `${(share * 100).toFixed(digits)}%`;
}

/** At most `digits` significant digits, with no trailing zeros. */
export function significant(value: number, digits = 4): string {
  return String(Number(value.toPrecision(digits)));
}

/** A user's text on one line, without the characters that XML forbids or that reorder their neighbours. */
export function plain(text: string): string {
  return text.replace(/[\s\p{Cc}\p{Cs}\p{Bidi_Control}\p{Noncharacter_Code_Point}]+/gu, ' ');
}

/** The same, with its middle left out if it is long. Not for the names of clusters, which are always whole. */
export function shorten(text: string, longest = 24): string {
  const characters = [...plain(text)];
  if (characters.length <= longest) return characters.join('');
  // Long names tend to differ at their ends.
  const tail = Math.ceil(longest / 3);
  return [...characters.slice(0, longest - tail - 1), '…', ...characters.slice(-tail)].join('');
}

export const isNumeral = (name: string): boolean => /^-?\d+$/.test(name);

/** A cluster's name as a heading or in a legend. */
export function clusterLabel(name: string): string {
  return isNumeral(name) ? `Cluster ${name}` : plain(name);
}

/** A cluster's name as it follows the word "cluster" in a sentence. */
export function clusterMention(name: string): string {
  return isNumeral(name) ? name : `“${plain(name)}”`;
}

/** What a summary's sizes count. A row with a count stands for several individuals. */
export function unitOf({ counts }: Pick<Summary, 'counts'>): string {
  return counts.individuals === undefined ? 'row' : 'individual';
}

/** The same as a heading: "Rows". */
export function unitHeading(summary: Pick<Summary, 'counts'>): string {
  return unitOf(summary).replace(/^(.)(.*)/, (_, first, rest) => `${first.toUpperCase()}${rest}s`);
}

/** "1 row is", "2 rows are". */
export function countedAre(count: number, unit: string): string {
  return `${counted(count, unit)} ${count === 1 ? 'is' : 'are'}`;
}

/** Below this, no two clusters are worth naming as overlapping. */
const NEGLIGIBLE_OVERLAP = 0.01;

export function overlapFinding(clusters: readonly string[], pair?: Pair): string {
  if (!pair || pair.share < NEGLIGIBLE_OVERLAP) return 'No two clusters overlap by as much as 1%.';
  const names = pair.labels.map((label) => clusterMention(clusters[label])).join(' and ');
  return `Clusters ${names} overlap${clusters.length > 2 ? ' most' : ''}: on average, their rows give each other ${percent(pair.share)} of their probability.`;
}

/** A recorded option or detail, as text. */
export function detailText(value: unknown): string {
  if (typeof value === 'number') return Number.isInteger(value) ? String(value) : significant(value, 6);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) {
    const rest = value.length > 12 ? ` and ${value.length - 12} more` : '';
    return value.slice(0, 12).map(detailText).join(', ') + rest || 'none';
  }
  return shorten(typeof value === 'string' ? value : JSON.stringify(value), 120);
}
