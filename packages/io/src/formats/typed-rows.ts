import type { Reading } from '../reading.js';
import type { ColumnFacts, RowSource } from '../rows/grid.js';
import { type Batch, HeldRow, type Row } from '../rows/row.js';

const CELLS_PER_BATCH = 2 ** 18;

/** A column as its file declares it. */
export interface Field extends ColumnFacts {
  readonly name: string;
}

/** NaN and '' are missing. */
export type Cell = number | string;

/** A row that a reader fills in again and again. A cell keeps its value until it is set, and starts missing. */
export class TypedRow implements Row {
  line = 0;
  readonly width: number;
  readonly numbers: Float64Array;
  private readonly texts: string[];

  constructor(width: number) {
    this.width = width;
    this.numbers = new Float64Array(width).fill(Number.NaN);
    this.texts = new Array<string>(width).fill('');
  }

  /** A number may come with a `label`, which is then its text. */
  set(column: number, cell: Cell, label = ''): void {
    if (typeof cell === 'string') {
      this.numbers[column] = Number.NaN;
      this.texts[column] = cell.trim();
    } else if (Number.isFinite(cell) || Number.isNaN(cell)) {
      this.numbers[column] = cell;
      this.texts[column] = label;
    } else this.set(column, String(cell));
  }

  text(column: number): string {
    if (column >= this.width) return '';
    return this.texts[column] || (Number.isNaN(this.numbers[column]) ? '' : String(this.numbers[column]));
  }
}

/** A run of rows that is in memory. `fill` is called once for each, in order. */
export interface Block {
  readonly size: number;
  fill(row: TypedRow, at: number): void;
}

/** The rows of some blocks, in batches between which progress is reported and a cancellation noticed. */
export async function* blockBatches(
  blocks: Iterable<Block> | AsyncIterable<Block>,
  { rows, columns }: { rows: number; columns: number },
  reading: Reading,
): AsyncGenerator<Batch> {
  const row = new TypedRow(columns);
  for await (const { size, fill } of blocks) {
    for (let next = 0; next < size; ) {
      const end = Math.min(size, next + Math.ceil(CELLS_PER_BATCH / columns));
      yield () => {
        if (next === end) return undefined;
        row.line++;
        fill(row, next++);
        return row;
      };
      await reading.context.progress('Reading rows', row.line, Math.max(row.line, rows));
    }
  }
}

/** Rows of data below a header of their fields' names. */
export function typedSource(fields: readonly Field[], body: AsyncIterable<Batch>): RowSource {
  async function* batches(): AsyncGenerator<Batch> {
    const header = [
      new HeldRow(
        0,
        fields.map(({ name }) => name),
      ),
    ];
    yield () => header.pop();
    yield* body;
  }
  return { batches: batches(), header: true, keepsBlankRows: true, columns: fields };
}

/** Names with -1, -2 and so on after those that repeat, as AnnData's `var_names_make_unique` gives them. */
export function distinctNames(names: readonly string[], reading: Reading): string[] {
  const [taken, repeats] = [new Set(names), new Map<string, number>()];
  if (taken.size < names.length) reading.decide('repeated feature names numbered -1, -2 and so on');
  return names.map((name) => {
    let count = repeats.get(name) ?? 0;
    while (count > 0 && taken.has(`${name}-${count}`)) count++;
    repeats.set(name, count + 1);
    const distinct = count > 0 ? `${name}-${count}` : name;
    taken.add(distinct);
    return distinct;
  });
}

/** Numeric fields with these names. */
export function numericFields(names: readonly string[]): Field[] {
  return names.map((name) => ({ name, kind: 'numeric' }));
}

/** Names that count from 1 after a stem. */
export function numberedNames(stem: string, count: number): string[] {
  return Array.from({ length: count }, (_, at) => `${stem}${at + 1}`);
}
