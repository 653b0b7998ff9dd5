import type { Reading } from '../../reading.js';
import type { Batch, Row } from '../../rows/row.js';
import { type Cells, KIND } from './cells.js';
import { dateText } from './dates.js';

const CELLS_PER_BATCH = 2 ** 16;

/** A window on one row of a sheet. It makes text only of a cell that is asked for. */
class SheetRow implements Row {
  line = 0;
  readonly width: number;
  readonly numbers: Float64Array;
  private start = 0;
  private readonly cells: Cells;
  private readonly texts: readonly string[];

  constructor(cells: Cells, texts: readonly string[], margin: number) {
    this.cells = cells;
    this.texts = texts;
    this.width = cells.width - margin;
    this.numbers = new Float64Array(this.width);
  }

  /** Becomes a row of the sheet, and tells whether that holds any value. */
  moveTo(row: number): boolean {
    const { kinds, values, width } = this.cells;
    this.line = row + 1;
    this.start = this.line * width - this.width;
    let any = false;
    for (let column = 0, at = this.start; column < this.width; column++, at++) {
      this.numbers[column] = kinds[at] === KIND.number ? values[at] : Number.NaN;
      any ||= kinds[at] !== KIND.blank;
    }
    return any;
  }

  text(column: number): string {
    const value = this.cells.values[this.start + column];
    switch (column < this.width ? this.cells.kinds[this.start + column] : KIND.blank) {
      case KIND.number:
        return String(value);
      case KIND.text:
        return this.texts[value];
      case KIND.date:
        return dateText(value);
      // Like an error such as #REF!, this is refused only where its column is used.
      case KIND.uncalculated:
        return '#UNCALCULATED';
      default:
        return '';
    }
  }
}

/** How many columns at the left are blank from this row down. */
function leftMargin({ kinds, width }: Cells, firstRow: number): number {
  for (let column = 0; column < width; column++) {
    for (let at = firstRow * width + column; at < kinds.length; at += width)
      if (kinds[at] !== KIND.blank) return column;
  }
  return 0;
}

/** The rows that hold values, below any that the user skips and without the blank columns at the left. */
export async function* sheetBatches(
  cells: Cells,
  texts: readonly string[],
  reading: Reading,
): AsyncGenerator<Batch> {
  let next = reading.options.skipRows ?? 0;
  const row = new SheetRow(cells, texts, leftMargin(cells, next));
  while (next < cells.height) {
    const end = Math.min(cells.height, next + Math.ceil(CELLS_PER_BATCH / cells.width));
    yield () => {
      while (next < end) if (row.moveTo(next++)) return row;
      return undefined;
    };
    await reading.context.progress('Reading the sheet', next, cells.height);
  }
}
