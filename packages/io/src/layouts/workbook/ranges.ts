import { counted } from '@clustercert/core';
import type { Reading } from '../../reading.js';
import type { Range } from './address.js';
import { type Cells, KIND } from './cells.js';
import { damagedWorkbook } from './errors.js';

function firstKind({ kinds, width, height }: Cells, { top, left }: Range): number {
  return top < height && left < width ? kinds[top * width + left] : KIND.blank;
}

function valuesPerRow({ kinds, width, height }: Cells): Int32Array {
  const counts = new Int32Array(height);
  for (let at = 0; at < kinds.length; at++) if (kinds[at] !== KIND.blank) counts[Math.floor(at / width)]++;
  return counts;
}

/**
 * The merged ranges that hold data. Text that is merged sideways is a title or note if it is alone in its row, and a
 * heading over several columns if it is above the first ordinary row. Spread out, either would pass for the header.
 */
function dataRanges(cells: Cells, merged: readonly Range[]): Range[] {
  const isBanner = (range: Range): boolean =>
    range.right > range.left && firstKind(cells, range) === KIND.text;
  const bannerRows = new Set(merged.filter(isBanner).map(({ top }) => top));
  const counts = valuesPerRow(cells);
  const firstOrdinary = counts.findIndex((count, row) => count > 1 && !bannerRows.has(row));
  return merged.filter(
    (range) =>
      firstKind(cells, range) !== KIND.blank &&
      !(isBanner(range) && (counts[range.top] === 1 || range.top < firstOrdinary)),
  );
}

/** Gives every cell of a merged range, or of an array formula with no result, the value of its first cell. */
export function spreadRanges(
  cells: Cells,
  merged: readonly Range[],
  arrays: readonly Range[],
  reading: Reading,
): void {
  const { kinds, values, width, height } = cells;
  const data = merged.length > 0 ? dataRanges(cells, merged) : [];
  if (data.length > 0)
    reading.decide(`each cell of ${counted(data.length, 'merged range')} takes the range's value`);
  let filled = 0;
  for (const range of [...arrays.filter((array) => firstKind(cells, array) === KIND.uncalculated), ...data]) {
    const first = range.top * width + range.left;
    const across = Math.min(range.right + 1, width) - range.left;
    const down = Math.min(range.bottom + 1, height) - range.top;
    filled += across * down;
    // Ranges of one sort may not overlap. Many that did would take unbounded time.
    if (filled > 2 * kinds.length) throw damagedWorkbook(reading);
    for (let start = first; start < first + down * width; start += width) {
      kinds.fill(kinds[first], start, start + across);
      values.fill(values[first], start, start + across);
    }
  }
}
