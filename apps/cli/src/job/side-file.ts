import { ClustercertError } from '@clustercert/core';
import { rewordOptions } from '@clustercert/core/internal';
import { type Dataset, type Labels, type ReadOptions, readLabels } from '@clustercert/io';
import type { SideFile, SideRole, Wording } from './settings.js';

/** A second file that has been read. Its warnings are already in the front end's words. */
export interface Side extends Labels {
  readonly role: SideRole;
  readonly file: SideFile;
}

/** The labels or true groups in a file of their own, in the order of the data's rows. */
export async function readSide(
  role: SideRole,
  file: SideFile,
  dataset: Dataset,
  { exactText, missing }: Pick<ReadOptions, 'exactText' | 'missing'>,
  wording: Wording,
): Promise<Side> {
  const { source, name, column, format } = file;
  const { size, ids } = dataset.data;
  const reword = (message: string): string =>
    rewordOptions(message, (option, value) => wording(option, value, role));
  const partial = role === 'truth';
  const options = { exactText, ...format, name, size, ids, dataset, column, missing, partial };
  const side = await readLabels(source, options).catch((error) => {
    throw error instanceof ClustercertError ? new ClustercertError(error.code, reword(error.message)) : error;
  });
  return { ...side, role, file, warnings: side.warnings.map(reword) };
}
