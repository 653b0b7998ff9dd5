import { constants } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { ClustercertError, quote } from '@clustercert/core';
import { openFile } from '@clustercert/io/node';

type Stored = 'model' | 'shard';

const TOO_LONG = `JSON of more than ${Math.round(constants.MAX_STRING_LENGTH / 1e6)} MB cannot be read`;

/** A value as one line of JSON. `wayRound` is the repair to offer if it is too large. */
export function toJson(value: unknown, wayRound: string): string[] {
  try {
    return [JSON.stringify(value), '\n'];
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new ClustercertError('too-large', `${TOO_LONG} back, so it was not written. ${wayRound}.`, {
      cause,
    });
  }
}

function tooLong(name: string, kind: Stored): ClustercertError {
  return new ClustercertError(
    'too-large',
    `${TOO_LONG}, and ${quote(name)} is larger. Check that it is a ${kind}.`,
  );
}

function notWhole(name: string, kind: Stored, fault: string, cause: unknown): ClustercertError {
  const flag = kind === 'model' ? '--save-model' : '--shard';
  return new ClustercertError(
    `invalid-${kind}`,
    `${quote(name)} is not a whole ${kind}, since ${fault}. Make one with score ${flag}.`,
    { cause },
  );
}

async function unpack(bytes: Buffer, name: string, kind: Stored): Promise<Buffer> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const { gunzipSync } = await import('node:zlib');
  try {
    return gunzipSync(bytes, { maxOutputLength: constants.MAX_STRING_LENGTH });
  } catch (cause) {
    if (cause instanceof RangeError) throw tooLong(name, kind);
    throw notWhole(name, kind, 'its gzip data is damaged or cut short', cause);
  }
}

/** A saved model or shard, parsed. It may be gzipped. */
export async function readStored(path: string, kind: Stored): Promise<unknown> {
  const { name, size = 0 } = await openFile(path);
  if (size > constants.MAX_STRING_LENGTH) throw tooLong(name, kind);
  const bytes = await unpack(await (path === '-' ? buffer(process.stdin) : readFile(path)), name, kind);
  if (bytes.length > constants.MAX_STRING_LENGTH) throw tooLong(name, kind);
  try {
    return JSON.parse(bytes.toString().replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw notWhole(name, kind, 'it is not valid JSON', cause);
  }
}
