import { buffer } from 'node:stream/consumers';
import { ClustercertError, type ModelJson, quote, rowId, type Table } from '@clustercert/core';
import { type ColumnChoice, type Dataset, type InputKind, type ReadOptions, readData } from '@clustercert/io';
import { openFile } from '@clustercert/io/node';

/** The original rows' units, ranks and spellings, which new rows must share. */
function choicesOf({ method, columns, truth, clusters }: ModelJson, given: ReadOptions): ColumnChoice[] {
  const { choices = [] } = (method.source ?? {}) as ReadOptions;
  const spellings = columns.flatMap((column) =>
    column.kind === 'categorical' ? { column: column.name, levels: column.levels } : [],
  );
  const groups =
    given.truth === undefined ? [] : [{ column: given.truth, levels: truth?.groups ?? clusters }];
  return [...groups, ...choices, ...spellings];
}

/** How to read new rows for a model, and perhaps a looser way for a file that lacks some of those columns. */
function readings(model: ModelJson, given: ReadOptions): ReadOptions[] {
  const { method, columns, ids } = model;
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
    exactText: given.exactText ?? source.exactText,
    missing: method.missing,
    choices: choicesOf(model, given),
    columns: method.columns,
    categorical: named('categorical'),
    numeric: named('numeric'),
  };
  return given.id === undefined && typeof source.id === 'string'
    ? [{ ...features, id: source.id }, features]
    : [features];
}

/** The shapes that new rows may come in: that of the model's own file, and a plain table. */
function shapes({ method }: ModelJson, given: ReadOptions, path: string): ReadOptions[] {
  const { transpose, pivot, matrix } = (method.source ?? {}) as ReadOptions;
  const plain =
    /\.h5ad(?:\.gz)?$/i.test(path) || given.layout === 'h5ad' ? { matrix: given.matrix ?? matrix } : {};
  const inherited = (transpose || pivot) && !given.transpose && !given.pivot;
  return inherited ? [{ ...plain, transpose, pivot }, plain] : [plain];
}

/** The first reading whose columns the file has, in the first shape that it can be read in. */
async function readFirstThatFits(
  path: string,
  ways: readonly ReadOptions[],
  forms: readonly ReadOptions[],
): Promise<Dataset> {
  const { name, size, source: open } = await openFile(path);
  // A pipe cannot be read twice.
  const source =
    size === undefined && ways.length * forms.length > 1
      ? await buffer((open as () => AsyncIterable<Uint8Array>)())
      : open;
  const failures: ClustercertError[] = [];
  for (const form of forms) {
    for (const way of ways) {
      try {
        return await readData(source, { ...way, ...form, name, size });
      } catch (error) {
        if (!(error instanceof ClustercertError)) throw error;
        failures.push(error);
        if (error.code !== 'unknown-column') break;
      }
    }
  }
  throw failures.find(({ code }) => code !== 'unknown-column') ?? failures[ways.length - 1];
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
      `Similarities must be from −1 to 1, but new row ${quote(rowId(table, row))} has ${column.values[row]} in column ${quote(column.name)}. Fix that cell, or give --input distances.`,
    );
  });
  return { ...table, columns };
}

/** New individuals, read as the model's own rows were. */
export async function readNewRows(path: string, model: ModelJson, given: ReadOptions): Promise<Dataset> {
  checkInput(model, given.input);
  const dataset = await readFirstThatFits(path, readings(model, given), shapes(model, given, path));
  if (given.input !== 'similarities') return dataset;
  return {
    ...dataset,
    data: similaritiesToDistances(dataset.data as Table),
    decisions: [...dataset.decisions, 'distances are 1 − similarity'],
  };
}
