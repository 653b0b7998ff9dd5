import { holdWhole, inPlace, type RandomAccess } from '../bytes/random-access.js';
import type { Source } from '../bytes/source.js';
import type { Reading } from '../reading.js';

/** A file whose format has been recognised, as that format's reader is handed it. */
export interface Input {
  /** The content from its start, after any gzip. */
  readonly chunks: AsyncGenerator<Uint8Array>;
  readonly source: Source;
  readonly gzipped: boolean;
  /** Arranges a call for when the reading ends, however it ends. Later ones are made first. */
  defer(release: () => void): void;
}

/** The content, to be read in any order. With `sync`, the result has `readSync`. */
export async function randomAccess(input: Input, reading: Reading, sync = false): Promise<RandomAccess> {
  const file = input.gzipped ? undefined : inPlace(input.source);
  if (!file || (sync && !file.readSync)) return holdWhole(input.chunks, reading);
  input.defer(() => file.close?.());
  return file;
}
