import { ClustercertError } from '@clustercert/core';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';
import { inflateGzip } from './inflate.js';

/** Whether data has grown on unpacking as only a decompression bomb does. */
export function isSwollen(unpacked: number, packed: number): boolean {
  return unpacked > LIMITS.freelyUnpacked && unpacked > packed * LIMITS.expansion;
}

/** A gzip file's content, within the limit on its growth. */
export async function* gunzip(
  packed: AsyncIterator<Uint8Array>,
  reading: Reading,
): AsyncGenerator<Uint8Array> {
  let [taken, given] = [0, 0];
  async function* input(): AsyncGenerator<Uint8Array> {
    for (let next = await packed.next(); !next.done; next = await packed.next()) {
      taken += next.value.length;
      yield next.value;
    }
  }
  try {
    for await (const chunk of inflateGzip(input())) {
      given += chunk.length;
      if (isSwollen(given, taken)) {
        throw reading.error(
          'too-large',
          `the gzip data unpacks to over ${LIMITS.expansion} times its size, which is the limit. If you trust the file, unpack it first.`,
        );
      }
      await reading.context.progress('Reading', taken, Math.max(taken, reading.size ?? taken));
      yield chunk;
    }
  } catch (error) {
    if (error instanceof ClustercertError) throw error;
    throw reading.error(
      'invalid-data',
      'the gzip data is damaged or cut short. Copy or compress the file again.',
    );
  }
}
