/**
 * Unpacks gzip of any number of members, verifies each checksum, and reads only a little ahead.
 * `DecompressionStream` cannot serve: the standard stops it after one member, and Node's reads ahead without bound.
 */
export async function* inflateGzip(packed: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const node = globalThis.process;
  if (!node?.getBuiltinModule) return yield* (await import('./inflate-portable.js')).inflatePortably(packed);
  const unpacked = node.getBuiltinModule('node:zlib').createGunzip({ chunkSize: 2 ** 16 });
  // A failure on either side destroys `unpacked`, and so reaches whoever reads from it.
  yield* node.getBuiltinModule('node:stream').pipeline(packed, unpacked, () => undefined);
}
