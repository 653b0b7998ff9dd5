import { InvalidArgumentError } from 'commander';
import { splitList } from '../job/command-line.js';
import type { KRange } from '../job/settings.js';

/** Parsers for flags' values. Ranges are checked by the library, which owns the rules. */

export function number(text: string): number {
  if (text.trim() !== '' && !Number.isNaN(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a number, such as 0.1.');
}

function isWhole(text: string): boolean {
  return text.trim() !== '' && Number.isSafeInteger(Number(text));
}

export function wholeNumber(text: string): number {
  if (isWhole(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}

/** A list that adds to earlier uses of the flag. A diagnostic's repair repeats those, so repeats are dropped. */
export function names(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...splitList(text).filter((name) => !earlier.includes(name))];
}

/** Missing marks. An empty list leaves the blank as the only one. */
export function marks(text: string, earlier: string[] = []): string[] {
  return names(text || '""', earlier);
}

/** A list for each use of the flag. */
export function scales(text: string, earlier: string[][] = []): string[][] {
  const scale = splitList(text);
  return [...earlier.filter((other) => JSON.stringify(other) !== JSON.stringify(scale)), scale];
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function kRange(text: string): KRange {
  const match = /^(\d+):(\d+)$/.exec(text);
  if (match) return { from: Number(match[1]), to: Number(match[2]) };
  throw new InvalidArgumentError('Give a range, such as 2:10.');
}

export function clusterCount(text: string): number | KRange | 'auto' {
  if (text === 'auto') return text;
  if (text.includes(':')) return kRange(text);
  if (isWhole(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number, auto, or a range such as 2:10.');
}

export function shard(text: string): { index: number; count: number } {
  const match = /^(\d+)\/(\d+)$/.exec(text);
  if (match) return { index: Number(match[1]), count: Number(match[2]) };
  throw new InvalidArgumentError('Write it as I/N, such as 2/8.');
}
