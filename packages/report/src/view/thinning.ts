import { inertJson } from './inert-json.js';

export const MOST_ROWS = 20_000;
const BYTES_FOR_ROWS = 6e6;
const BYTES_PER_NUMBER = 21;
const BYTES_PER_ROW_BESIDE_NUMBERS = 70;
const FEWEST_PER_STRATUM = 30;

/** At most `count` items at even steps: the middle one of each equal stretch, which stands for it fairly. */
export function evenlySpaced<Item>(items: readonly Item[], count: number): readonly Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, at) => items[Math.floor(((at + 0.5) * items.length) / count)]);
}

/** `count` items at even steps of their total weight, so that a heavy item comes several times. */
export function evenlyByWeight<Item>(
  items: readonly Item[],
  count: number,
  weight: (item: Item) => number,
): Item[] {
  const step = items.reduce((sum, item) => sum + weight(item), 0) / count;
  const picked: Item[] = [];
  let total = 0;
  for (const item of items) {
    total += weight(item);
    while ((picked.length + 0.5) * step < total) picked.push(item);
  }
  return picked;
}

/** About `count` items, spread over the strata in proportion to size. Small strata get more than their share. */
export function spreadOver<Item>(strata: readonly (readonly Item[])[], count: number): Item[] {
  const total = strata.reduce((sum, stratum) => sum + stratum.length, 0);
  if (total <= count) return strata.flat();
  const fewest = Math.min(FEWEST_PER_STRATUM, Math.ceil(count / strata.length / 4));
  return strata.flatMap((stratum) =>
    evenlySpaced(stratum, Math.max(fewest, Math.floor((count * stratum.length) / total))),
  );
}

/** Items by key, from 0 to `count` − 1, in their given order. */
export function stratify<Item>(items: Iterable<Item>, count: number, key: (item: Item) => number): Item[][] {
  const strata = Array.from({ length: count }, (): Item[] => []);
  for (const item of items) strata[key(item)].push(item);
  return strata;
}

/** How many rows a report has room for, given the numbers that each holds and the text of a sample of them. */
export function rowAllowance(numbersPerRow: number, sampleText: readonly unknown[]): number {
  const textBytes = new TextEncoder().encode(inertJson(sampleText)).length / sampleText.length;
  const bytes = BYTES_PER_ROW_BESIDE_NUMBERS + BYTES_PER_NUMBER * numbersPerRow + textBytes;
  return Math.max(1, Math.min(MOST_ROWS, Math.floor(BYTES_FOR_ROWS / bytes)));
}
