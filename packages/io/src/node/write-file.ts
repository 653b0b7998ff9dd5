import { constants, type Stats } from 'node:fs';
import { access, chmod, type FileHandle, open, readlink, realpath, rename, rm, stat } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { ClustercertError } from '@clustercert/core';
import { accessError } from './access.js';

type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

function requireActive(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw new ClustercertError('aborted', 'Cancelled.', { cause: signal.reason });
}

async function pour(
  chunks: Chunks,
  write: (chunk: string | Uint8Array) => Promise<void>,
  signal?: AbortSignal,
): Promise<void> {
  for await (const chunk of typeof chunks === 'string' ? [chunks] : chunks) {
    requireActive(signal);
    await write(chunk);
  }
  requireActive(signal);
}

async function fill(file: FileHandle, chunks: Chunks, signal?: AbortSignal): Promise<void> {
  try {
    await pour(chunks, (chunk) => file.writeFile(chunk), signal);
  } finally {
    await file.close();
  }
}

/** Where a path's links end, even if no file is there yet. */
async function followLinks(path: string): Promise<string> {
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? path : followLinks(resolve(await realpath(dirname(path)), link));
}

async function replace(
  path: string,
  older: Stats | undefined,
  chunks: Chunks,
  signal?: AbortSignal,
): Promise<void> {
  const target = await followLinks(path);
  if (older) await access(target, constants.W_OK);
  // The name need not be secret, since 'wx' refuses one that is taken, and `crypto` is slow to load.
  const temporary = join(dirname(target), `.clustercert-${Math.random().toString(36).slice(2)}.tmp`);
  const file = await open(temporary, 'wx', older && older.mode & 0o777);
  try {
    await fill(file, chunks, signal);
    // The umask may have taken away permissions that the older file had.
    if (older) await chmod(temporary, older.mode & 0o777).catch(() => undefined);
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  }
}

/** The process's own stream that a path names. Opening it afresh fails if it is a socket. */
function ownStream(path: string): NodeJS.WriteStream | undefined {
  if (/^\/(?:dev\/stdout|(?:dev|proc\/self)\/fd\/1)$/.test(path)) return process.stdout;
  return /^\/(?:dev\/stderr|(?:dev|proc\/self)\/fd\/2)$/.test(path) ? process.stderr : undefined;
}

/**
 * Writes a file whole or not at all: after a failure or a cancellation, an older file is as it was.
 * A symbolic link is followed and kept. A pipe or a device is written to directly, and a reader that
 * stops early is no error.
 */
export async function writeFileWhole(
  path: string,
  chunks: Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>,
  { signal }: { readonly signal?: AbortSignal } = {},
): Promise<void> {
  const stream = ownStream(path);
  const ignore = (): void => undefined;
  try {
    if (stream) {
      // A failed write reaches its callback, and is then emitted as well.
      stream.once('error', ignore);
      const write = (chunk: string | Uint8Array): Promise<void> =>
        new Promise((done, fail) => stream.write(chunk, (error) => (error ? fail(error) : done())));
      await pour(chunks, write, signal);
      stream.off('error', ignore);
      return;
    }
    const older = await stat(path).catch((error) =>
      error.code === 'ENOENT' ? undefined : Promise.reject(error),
    );
    if (older && !older.isFile()) await fill(await open(path, 'w'), chunks, signal);
    else await replace(path, older, chunks, signal);
  } catch (error) {
    if ((error as NodeJS.ErrnoException)?.code !== 'EPIPE') throw accessError(error, 'write', path);
  }
}
