import { constants, createReadStream } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import type { Source } from '../options.js';
import { accessError } from './access.js';

/** A file that is ready to be read. */
export interface OpenedFile {
  readonly source: Source;
  /** For messages. */
  readonly name: string;
  /** In bytes. Undefined for standard input and pipes. */
  readonly size: number | undefined;
}

async function* chunks(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 18 });
  } catch (error) {
    throw accessError(error, 'read', path);
  }
}

/** Finds a file, or standard input for `-`. Nothing is held open until the source is read. */
export async function openFile(path: string): Promise<OpenedFile> {
  const source = (): AsyncGenerator<Uint8Array> => chunks(path);
  if (path === '-') return { source, name: 'standard input', size: undefined };
  try {
    const facts = await stat(path);
    if (facts.isDirectory()) throw Object.assign(new Error(path), { code: 'EISDIR' });
    await access(path, constants.R_OK);
    return { source, name: path, size: facts.isFile() ? facts.size : undefined };
  } catch (error) {
    throw accessError(error, 'read', path);
  }
}
