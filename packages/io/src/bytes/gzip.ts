import { ClustercertError } from '@clustercert/core';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';
import { streamChunks } from './source.js';

/** Unpacks gzip with the platform's own decompressor, which also verifies the checksum. */
export async function* gunzip(
  packed: AsyncIterator<Uint8Array>,
  reading: Reading,
): AsyncGenerator<Uint8Array> {
  let [taken, given] = [0, 0];
  const input = new ReadableStream<BufferSource>({
    async pull(controller) {
      const next = await packed.next();
      if (next.done) return controller.close();
      taken += next.value.length;
      controller.enqueue(next.value as BufferSource);
    },
  });
  try {
    for await (const chunk of streamChunks(input.pipeThrough(new DecompressionStream('gzip')))) {
      given += chunk.length;
      if (given > LIMITS.freelyUnpacked && given > taken * LIMITS.expansion) {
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
