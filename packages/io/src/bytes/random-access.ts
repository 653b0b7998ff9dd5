import { requireMemory } from '@clustercert/core';
import type { Reading } from '../reading.js';
import { joinBytes, type Source } from './source.js';

/** Bytes that can be read in any order. A range must lie within the file. */
export interface RandomAccess {
  readonly size: number;
  read(start: number, end: number): Uint8Array | Promise<Uint8Array>;
  /** Absent for a Blob, except in a web worker. */
  readonly readSync?: (start: number, end: number) => Uint8Array;
  close?(): void;
}

/** A source that is a file on a disk. */
export interface StoredFile {
  (): AsyncIterable<Uint8Array>;
  readonly path: string;
  seek(): RandomAccess;
  /** A file in the same folder, if there is one of this name. */
  companion(name: string): Promise<Source | undefined>;
}

/** Only web workers have this. */
declare const FileReaderSync: undefined | (new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer });

export function isStored(source: Source | undefined): source is StoredFile {
  return typeof source === 'function' && 'seek' in source;
}

function inMemory(bytes: Uint8Array): RandomAccess {
  const read = (start: number, end: number): Uint8Array => bytes.subarray(start, end);
  return { size: bytes.length, read, readSync: read };
}

function inBlob(blob: Blob): RandomAccess {
  const reader = typeof FileReaderSync === 'undefined' ? undefined : new FileReaderSync();
  return {
    size: blob.size,
    read: async (start, end) => new Uint8Array(await blob.slice(start, end).arrayBuffer()),
    readSync: reader && ((start, end) => new Uint8Array(reader.readAsArrayBuffer(blob.slice(start, end)))),
  };
}

/** A source where it lies, or undefined for a stream. */
export function inPlace(source: Source | undefined): RandomAccess | undefined {
  if (isStored(source)) return source.seek();
  if (source instanceof Blob) return inBlob(source);
  return ArrayBuffer.isView(source) ? inMemory(source) : undefined;
}

/** A stream, gathered in memory. */
export async function holdWhole(chunks: AsyncIterable<Uint8Array>, reading: Reading): Promise<RandomAccess> {
  const pieces: Uint8Array[] = [];
  const what = reading.locate('holding the whole file in memory');
  let size = 0;
  for await (const chunk of chunks) {
    pieces.push(chunk);
    size += chunk.length;
    // The pieces and their joined copy exist together.
    requireMemory(2 * size, reading.context, what, 'Read it from a file that is not gzipped');
  }
  return inMemory(joinBytes(pieces));
}
