import { indexRange } from '../data/matrix.js';
import type { Cell } from '../data/rows.js';
import { rowId, type Table } from '../data/table.js';
import { ClustercertError } from '../errors.js';
import { firstMissing } from '../features/missing.js';
import type { Distances } from '../methods/dissimilarity.js';
import type { DataOptions } from '../options.js';
import { counted, quote } from '../phrases.js';
import type { Context } from '../run/context.js';

function isBlank(cell: Cell): boolean {
  return cell == null || cell === '' || Number.isNaN(cell);
}

/** The positions of the rows to analyse: all, unless incomplete ones are to be skipped. */
export function rowsToAnalyse(
  input: Table | Distances,
  { labels, truth, missing }: Pick<DataOptions, 'labels' | 'truth' | 'missing'>,
  context: Context,
): Int32Array {
  for (const [noun, cells] of [
    ['label', labels],
    ['true group', truth],
  ] as const) {
    if (cells === undefined || (typeof cells === 'object' && cells.length === input.size)) continue;
    const given = typeof cells === 'object' ? counted(cells.length, noun) : `no array of ${noun}s`;
    throw new ClustercertError(
      'invalid-data',
      `The data has ${counted(input.size, 'row')}, but ${given}. Give one for each row.`,
    );
  }
  const all = indexRange(0, input.size);
  const unlabelled = (row: number): boolean => labels !== undefined && isBlank(labels[row]);
  if (missing !== 'skip') {
    const row = all.find(unlabelled);
    if (row === undefined) return all;
    throw new ClustercertError(
      'missing-values',
      `Row ${quote(rowId(input, row))} has no label. Fill it in, or use --missing skip to leave such rows out.`,
    );
  }
  const gaps = 'columns' in input ? firstMissing(input) : undefined;
  const kept = all.filter((row) => !unlabelled(row) && !(gaps && gaps[row] >= 0));
  if (kept.length === 0) {
    throw new ClustercertError(
      'missing-values',
      'Every row is incomplete, so --missing skip leaves none. Fill in the emptiest columns, or score without them.',
    );
  }
  if (kept.length < input.size) {
    context.warn(
      `Left out ${counted(input.size - kept.length, 'incomplete row')} of ${input.size}. They are blank in the output.`,
    );
  }
  return kept;
}

export function selectCells(cells: ArrayLike<Cell>, positions: Int32Array): Cell[] {
  const selected = new Array<Cell>(positions.length);
  for (let at = 0; at < positions.length; at++) selected[at] = cells[positions[at]];
  return selected;
}
