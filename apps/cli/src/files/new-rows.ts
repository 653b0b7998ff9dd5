import { ClustercertError, type Column, type ModelJson, quote, rowId, type Table } from '@clustercert/core';
import { type ColumnChoice, type Dataset, type InputKind, type ReadOptions, readData } from '@clustercert/io';
import { openFile } from '@clustercert/io/node';
import { rereadable } from './inputs.js';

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
  const file = await openFile(path);
  const { name, size, source } = ways.length * forms.length > 1 ? await rereadable(file) : file;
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

/** New rows have no diagonal to show their scale, so they are in percent only if the model's were. */
function toDistances(dataset: Dataset, modelInPercent: boolean): Dataset {
  const table = dataset.data as Table;
  const firstAbove = (column: Column, limit: number): number =>
    column.kind === 'numeric' ? column.values.findIndex((value) => Math.abs(value) > limit * (1 + 1e-6)) : -1;
  const inPercent = modelInPercent && table.columns.some((column) => firstAbove(column, 1) >= 0);
  const most = inPercent ? 100 : 1;
  const columns = table.columns.map((column) => {
    if (column.kind !== 'numeric') return column;
    const row = firstAbove(column, most);
    if (row < 0) return { ...column, values: column.values.map((value) => Math.max(0, 1 - value / most)) };
    throw new ClustercertError(
      'invalid-data',
      `Similarities must be from −${most} to ${most}, as the model's were, but new row ${quote(rowId(table, row))} has ${column.values[row]} in column ${quote(column.name)}. Fix that cell, or give --input distances.`,
    );
  });
  const doubt =
    "The model's similarities were in percent, but no new one is above 1, so they were read as fractions. If they are in percent, divide them by 100.";
  return {
    ...dataset,
    data: { ...table, columns },
    decisions: [
      ...dataset.decisions,
      ...(inPercent ? ["similarities in percent, as the model's were"] : []),
      'distances are 1 − similarity',
    ],
    warnings: [...dataset.warnings, ...(modelInPercent && !inPercent ? [doubt] : [])],
  };
}

/** New individuals, read as the model's own rows were. */
export async function readNewRows(path: string, model: ModelJson, given: ReadOptions): Promise<Dataset> {
  checkInput(model, given.input);
  const dataset = await readFirstThatFits(path, readings(model, given), shapes(model, given, path));
  return given.input === 'similarities'
    ? toDistances(dataset, model.method.source?.percent === true)
    : dataset;
}
