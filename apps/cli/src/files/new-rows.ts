import { buffer } from 'node:stream/consumers';
import { ClustercertError, type ModelJson, quote, rowId, type Table } from '@clustercert/core';
import { type Dataset, type InputKind, type ReadOptions, readData } from '@clustercert/io';
import { openFile } from '@clustercert/io/node';

/** How to read new rows for a model, and perhaps a looser way for a file that lacks some of those columns. */
function readings({ method, columns, ids }: ModelJson, given: ReadOptions): ReadOptions[] {
  const source = (method.source ?? {}) as ReadOptions;
  if (source.input === 'allocations') return [{ ...given, input: 'allocations' }];
  const table = { ...given, input: 'table' } as const;
  // New-by-old distances are headed by the original ids, which may look like a row of numbers.
  if (!method.dissimilarity) return [{ ...table, header: given.header ?? true, columns: ids }, table];
  const named = (kind: string): string[] =>
    columns.filter((column) => column.kind === kind).map(({ name }) => name);
  const features = {
    ...table,
    na: given.na ?? source.na,
    columns: method.columns,
    categorical: named('categorical'),
    numeric: named('numeric'),
  };
  return given.id === undefined && typeof source.id === 'string'
    ? [{ ...features, id: source.id }, features]
    : [features];
}

/** The first reading whose columns the file has. */
async function readFirstThatFits(path: string, [first, fallback]: readonly ReadOptions[]): Promise<Dataset> {
  const { name, size, source: open } = await openFile(path);
  // A pipe cannot be read twice.
  const source =
    size === undefined && fallback ? await buffer((open as () => AsyncIterable<Uint8Array>)()) : open;
  const read = (options: ReadOptions): Promise<Dataset> => readData(source, { ...options, name, size });
  return read(first).catch((error) => {
    if (!fallback || !(error instanceof ClustercertError) || error.code !== 'unknown-column') throw error;
    return read(fallback);
  });
}

/** Refuses an --input that the model cannot take, and a silence that could be read in two ways. */
function checkInput({ method }: ModelJson, input: InputKind | undefined): void {
  const original = (method.source as ReadOptions | undefined)?.input ?? 'table';
  if (input === undefined && original === 'similarities') {
    throw new ClustercertError(
      'ambiguous-input',
      'The model was made from similarities. Say what the new rows hold, with --input similarities or --input distances.',
    );
  }
  const fitting = method.dissimilarity ? [original] : ['distances', 'similarities'];
  if (input === undefined || fitting.includes(input)) return;
  throw new ClustercertError(
    'invalid-option',
    `--input is ${input}, but this model takes --input ${fitting.join(' or ')}. Give new rows of that kind.`,
  );
}

function similaritiesToDistances(table: Table): Table {
  const columns = table.columns.map((column) => {
    if (column.kind !== 'numeric') return column;
    const row = column.values.findIndex((value) => Math.abs(value) > 1 + 1e-6);
    if (row < 0) return { ...column, values: column.values.map((value) => Math.max(0, 1 - value)) };
    throw new ClustercertError(
      'invalid-data',
      `Similarities must be from −1 to 1, but new row ${quote(rowId(table, row))} has ${column.values[row]} in column ${quote(column.name)}. Mend that cell, or give --input distances.`,
    );
  });
  return { ...table, columns };
}

/** New individuals, read as the model's own rows were. */
export async function readNewRows(path: string, model: ModelJson, given: ReadOptions): Promise<Dataset> {
  checkInput(model, given.input);
  const dataset = await readFirstThatFits(path, readings(model, given));
  if (given.input !== 'similarities') return dataset;
  return {
    ...dataset,
    data: similaritiesToDistances(dataset.data as Table),
    decisions: [...dataset.decisions, 'distances are 1 − similarity'],
  };
}
