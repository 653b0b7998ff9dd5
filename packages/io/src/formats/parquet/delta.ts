/**
 * DuckDB starts a delta-encoded page of unsigned 32-bit integers with the value itself, where other writers wrap it
 * round to a signed one. hyparquet then loses its top bit. This gives the page with that value wrapped.
 * The values start at `start`, with three counts before the first of them.
 */
export function wrapFirstValue(page: Uint8Array, start: number): Uint8Array {
  let at = start;
  for (let count = 0; count < 3; count++) while (page[at++] > 127);
  const bytes = [...page.subarray(at, at + 5)];
  const overflows = bytes.slice(0, 4).every((byte) => byte > 127) && bytes[4] >> 4 === 1;
  if (!overflows) return page;
  const value = (bytes.reduceRight((sum, byte) => sum * 128 + (byte & 127), 0) / 2) | 0;
  const zigzag = (value << 1) ^ (value >> 31);
  const wrapped = new Uint8Array(page);
  for (let place = 0; place < 5; place++)
    wrapped[at + place] = ((zigzag >>> (7 * place)) & 127) | (place < 4 ? 128 : 0);
  return wrapped;
}
