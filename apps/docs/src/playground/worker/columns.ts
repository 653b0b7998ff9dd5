import { ClustercertError, type RunOptions } from '@clustercert/core';
import { rewordOptions } from '@clustercert/core/internal';
import {
  type ColumnDescription,
  describeColumns,
  type ReadOptions,
  type TableDescription,
} from '@clustercert/io';
import type { Files } from '../files.js';
import { asField } from '../wording.js';

/** Lets a reader open the files that were chosen along with the data. */
export function companionOf({ companions }: Files): ReadOptions['companion'] {
  return (name) => companions.find((file) => file.name === name);
}

function reworded(column: ColumnDescription): ColumnDescription {
  return { ...column, problem: column.problem && rewordOptions(column.problem, asField) };
}

/**
 * The columns that can be given roles. Those of a long table are followed by its variables. A refusal that
 * other roles would settle is left for the run to give, since without the list no role can be changed.
 */
export async function listColumns(
  files: Files,
  options: ReadOptions,
  { onProgress }: RunOptions,
): Promise<TableDescription> {
  const { main } = files;
  const describe = (own: ReadOptions): Promise<TableDescription> =>
    describeColumns(main, { ...own, onProgress, name: main.name, companion: companionOf(files) });
  const { pivot, id, exclude, ...asWritten } = options;
  const long = pivot ? { ...asWritten, columns: undefined, ordered: undefined } : asWritten;
  const table = await describe(long).catch((error) => {
    if (!(error instanceof ClustercertError && error.message.includes('`id'))) throw error;
    return describe({ ...long, id: false });
  });
  const wide = pivot && (await describe(options).catch(() => undefined));
  const written = new Set(table.columns.map(({ name }) => name));
  const variables = wide?.columns.filter(({ name }) => !written.has(name)) ?? [];
  return { ...(wide ?? table), columns: [...table.columns, ...variables].map(reworded) };
}
