import { closeSync, constants, createReadStream, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { access, readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import type { RandomAccess, StoredFile } from '../bytes/random-access.js';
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

/** The system reads less than 2 GiB in one call. */
const MOST_BYTES_PER_READ = 2 ** 30;

async function* chunks(path: string): AsyncGenerator<Uint8Array> {
  try {
    yield* path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 18 });
  } catch (error) {
    throw accessError(error, 'read', path);
  }
}

function openForSeeking(path: string): RandomAccess {
  const attempt = <Result>(call: () => Result): Result => {
    try {
      return call();
    } catch (error) {
      throw accessError(error, 'read', path);
    }
  };
  const descriptor = attempt(() => openSync(path, 'r'));
  const read = (start: number, end: number): Uint8Array => {
    const bytes = new Uint8Array(end - start);
    let done = 0;
    for (let got = -1; got !== 0 && done < bytes.length; done += got) {
      const length = Math.min(bytes.length - done, MOST_BYTES_PER_READ);
      got = attempt(() => readSync(descriptor, bytes, done, length, start + done));
    }
    return bytes.subarray(0, done);
  };
  return { size: fstatSync(descriptor).size, read, readSync: read, close: () => closeSync(descriptor) };
}

function storedFile(path: string): StoredFile {
  return Object.assign(() => chunks(path), {
    path,
    seek: () => openForSeeking(path),
    async companion(name: string) {
      const beside = join(dirname(path), name);
      return existsSync(beside) ? (await openFile(beside)).source : undefined;
    },
  });
}

/** The matrix among a folder's files. With a sample's name in front, as archives write it, it must be the only one. */
function findMatrix(names: readonly string[]): string | undefined {
  const matrices = names.filter((name) => /^(?!\.).*matrix\.mtx(?:\.gz)?$/.test(name));
  const plain = ['matrix.mtx.gz', 'matrix.mtx'].find((name) => matrices.includes(name));
  return plain ?? (matrices.length === 1 ? matrices[0] : undefined);
}

/**
 * Finds a file, or standard input for `-`. A folder of 10x Genomics output stands for its matrix.
 * Nothing is held open until the source is read.
 */
export async function openFile(path: string): Promise<OpenedFile> {
  const source = (): AsyncGenerator<Uint8Array> => chunks(path);
  if (path === '-') return { source, name: 'standard input', size: undefined };
  try {
    const facts = await stat(path);
    if (facts.isDirectory()) {
      const matrix = findMatrix(await readdir(path));
      if (matrix) return openFile(join(path, matrix));
      throw Object.assign(new Error(path), { code: 'EISDIR' });
    }
    await access(path, constants.R_OK);
    if (!facts.isFile()) return { source, name: path, size: undefined };
    return { source: storedFile(path), name: path, size: facts.size };
  } catch (error) {
    throw accessError(error, 'read', path);
  }
}
