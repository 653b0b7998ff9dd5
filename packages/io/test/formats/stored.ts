import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { readData } from '../../src/index.js';

/** A file that packages/fixtures/files.js wrote. */
export const stored = (path) => readFileSync(new URL(`../stored/${path}`, import.meta.url));

export const readStored = (path, options = {}) => readData(stored(path), options);

export const refusal = (code, words) => ({ code, message: expect.stringContaining(words) });

/** A source that is read by range as a file is, and counts the bytes that are asked for. */
export function counting(content) {
  const read = (start, end) => {
    source.count += end - start;
    return content.subarray(start, end);
  };
  async function* head() {
    yield content.subarray(0, 512);
  }
  const source = Object.assign(head, {
    count: 0,
    seek: () => ({ size: content.length, read, readSync: read }),
  });
  return source;
}
