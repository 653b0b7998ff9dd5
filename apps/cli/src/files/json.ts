import { constants } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { text } from 'node:stream/consumers';
import { ClustercertError, quote } from '@clustercert/core';
import { openFile } from '@clustercert/io/node';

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

/** A saved model or shard, parsed. */
export async function readStored(path: string, kind: 'model' | 'shard'): Promise<unknown> {
  const { name, size = 0 } = await openFile(path);
  if (size > constants.MAX_STRING_LENGTH) {
    throw new ClustercertError(
      'too-large',
      `${TOO_LONG}, and ${quote(name)} is larger. Check that it is a ${kind}.`,
    );
  }
  const contents = path === '-' ? await text(process.stdin) : await readFile(path, 'utf8');
  try {
    return JSON.parse(contents.replace(/^\uFEFF/, ''));
  } catch (cause) {
    const flag = kind === 'model' ? '--save-model' : '--shard';
    throw new ClustercertError(
      `invalid-${kind}`,
      `${quote(name)} is not a whole ${kind}, since it is not valid JSON. Make one with score ${flag}.`,
      { cause },
    );
  }
}
