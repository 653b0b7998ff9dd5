import { InvalidArgumentError } from 'commander';

/** Parsers for flags' values. Ranges are checked by the library, which owns the rules. */

export function number(text: string): number {
  if (text.trim() !== '' && !Number.isNaN(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a number, such as 0.1.');
}

export function wholeNumber(text: string): number {
  if (text.trim() !== '' && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('Give a whole number.');
}

/** `A,B`, adding to earlier uses of the flag. A name that holds a comma goes in double quotes. */
export function names(text: string, earlier: string[] = []): string[] {
  const listed = [...text.matchAll(/\s*(?:"([^"]*)"|([^,]+))/g)].map(
    ([, quoted, bare]) => quoted ?? bare.trim(),
  );
  return [...earlier, ...listed];
}

/** A list for each use of the flag. */
export function scales(text: string, earlier: string[][] = []): string[][] {
  return [...earlier, names(text)];
}

export function repeated(text: string, earlier: string[] = []): string[] {
  return [...earlier, text];
}

export function shard(text: string): { index: number; count: number } {
  const match = /^(\d+)\/(\d+)$/.exec(text);
  if (match) return { index: Number(match[1]), count: Number(match[2]) };
  throw new InvalidArgumentError('Write it as I/N, such as 2/8.');
}
