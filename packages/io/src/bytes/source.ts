import { ClustercertError } from '@clustercert/core';
import type { Reading } from '../reading.js';

type Bytes = Uint8Array | Blob | AsyncIterable<Uint8Array> | ReadableStream<Uint8Array>;

/**
 * A file's bytes, or a function that opens them. A stream is read once, from start to end. Of an .h5ad or
 * Parquet file that comes as a Blob, or from `openFile`, only the parts that are needed are read.
 */
export type Source = Bytes | (() => Bytes | Promise<Bytes>);

/** Text of this size is cheap to make and to drop, where longer strings each take fresh memory. */
const CHUNK_BYTES = 2 ** 15;

/** Not every browser can iterate over a stream. */
export async function* streamChunks(stream: ReadableStream<Uint8Array>): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

/** A source in chunks small enough for progress to be reported, and a cancellation noticed, between them. */
export async function* sourceChunks(source: Source, reading: Reading): AsyncGenerator<Uint8Array> {
  const given = typeof source === 'function' ? await source() : source;
  if (given instanceof Blob) reading.size = given.size;
  const opened = given instanceof Blob ? given.stream() : given;
  const whole = ArrayBuffer.isView(opened);
  if (!whole && !('getReader' in Object(opened) || Symbol.asyncIterator in Object(opened))) throw notBytes();
  if (whole) reading.size = opened.length;
  let done = 0;
  for await (const chunk of whole ? [opened] : 'getReader' in opened ? streamChunks(opened) : opened) {
    if (!ArrayBuffer.isView(chunk)) throw notBytes();
    for (let start = 0; start < chunk.length; start += CHUNK_BYTES) {
      const piece = chunk.subarray(start, start + CHUNK_BYTES);
      done += piece.length;
      await reading.context.progress('Reading', done, Math.max(done, reading.size ?? done));
      yield piece;
    }
  }
}

function notBytes(): ClustercertError {
  return new ClustercertError(
    'invalid-option',
    'A source must be a Uint8Array, a stream of them, or a Blob. Pass text through TextEncoder.',
  );
}

export function joinBytes(chunks: readonly Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const joined = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}
