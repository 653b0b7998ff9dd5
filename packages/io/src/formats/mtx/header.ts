import { quote } from '@clustercert/core';
import { isWhole } from '../../numbers/parse.js';
import type { Reading } from '../../reading.js';
import type { Lines } from '../lines.js';

/** What the first lines of a Matrix Market file declare (Boisvert, Pozo and Remington 1996). */
export interface MtxHeader {
  readonly rows: number;
  readonly columns: number;
  /** How many lines of values follow. */
  readonly count: number;
  /** Whether each line gives its place. Otherwise the values run down one column after another. */
  readonly coordinate: boolean;
  /** Whether the lines have no values, since each is 1. */
  readonly pattern: boolean;
  /** What a value is multiplied by across the diagonal, where only one triangle is stored; else 0. */
  readonly mirror: 0 | 1 | -1;
}

const BANNER =
  /^%%MatrixMarket\s+matrix\s+(coordinate|array)\s+(real|double|integer|unsigned-integer|pattern)\s+(general|symmetric|skew-symmetric)$/i;

export async function readMtxHeader(lines: Lines, reading: Reading): Promise<MtxHeader> {
  const banner = (await lines.next(true)) ?? '';
  const [, form, type, symmetry] = BANNER.exec(banner.toLowerCase()) ?? [];
  if (!form) {
    throw reading.error(
      'invalid-data',
      `the Matrix Market header ${quote(banner.replace(/^%%MatrixMarket\s+/i, ''))} is not that of a real, integer or pattern matrix. Save one of those.`,
    );
  }
  const coordinate = form === 'coordinate';
  const mirror = symmetry === 'general' ? 0 : symmetry === 'symmetric' ? 1 : -1;
  const sizes = (await lines.next())?.split(/\s+/, 4) ?? [];
  const [rows, columns, listed] = sizes.map(Number);
  const whole = sizes.every((size) => isWhole(size) && size.length < 16);
  if (sizes.length !== (coordinate ? 3 : 2) || !whole || (mirror !== 0 && rows !== columns)) {
    throw reading.error(
      'invalid-data',
      'the size of the matrix is missing or wrong, so the file is damaged or cut short. Copy or save it again.',
      lines.number,
    );
  }
  const count = listed ?? (mirror === 0 ? rows * columns : (rows * (rows + mirror)) / 2);
  return { rows, columns, count, coordinate, pattern: type === 'pattern', mirror };
}
