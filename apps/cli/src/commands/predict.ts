import { buffer } from 'node:stream/consumers';
import {
  ClustercertError,
  loadModel,
  type ModelJson,
  predict as predictRows,
  type Table,
} from '@clustercert/core';
import { type Dataset, type ReadOptions, readData } from '@clustercert/io';
import { openFile } from '@clustercert/io/node';
import { readSideFile } from '../files/inputs.js';
import { readStored } from '../files/json.js';
import { checkOutputs } from '../files/outputs.js';
import { loadCatalog } from '../files/plugins.js';
import { type Flags, readOptions, runOptions } from '../flags/flags.js';
import type { Session } from '../terminal/session.js';
import { deliverAssessment, titleOf } from './assessment-output.js';

interface PredictFlags extends Flags {
  readonly missing?: 'skip';
  readonly allowUnseen?: boolean;
}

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
async function readNewRows(path: string, [first, fallback]: readonly ReadOptions[]): Promise<Dataset> {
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

export async function predict(
  modelPath: string,
  path: string,
  flags: PredictFlags,
  session: Session,
): Promise<void> {
  checkOutputs(flags, [modelPath, path]);
  const catalog = await loadCatalog(flags.plugin, session);
  const model = loadModel(await readStored(modelPath, 'model'), catalog);
  const run = runOptions(flags, session);
  const dataset = await readNewRows(path, readings(model.toJSON(), { ...readOptions(flags), ...run }));
  const side = await readSideFile('truth', flags, dataset.data);
  const result = await predictRows(model, dataset.data as Table, {
    ...run,
    truth: side?.labels ?? dataset.truth,
    missing: flags.missing,
    allowUnseen: flags.allowUnseen,
    warnings: [...dataset.warnings, ...(side?.warnings ?? [])],
  });
  await deliverAssessment(
    result,
    { title: titleOf(path), catalog, notes: [...dataset.decisions, ...(side?.decisions ?? [])] },
    flags,
    session,
  );
}
