import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { inflateGzip } from '../src/bytes/inflate.js';
import { inflatePortably } from '../src/bytes/inflate-portable.js';
import { inPieces } from './files.js';

/** A member with an extra field in its header, as bgzip writes them. */
function withExtra(content, length = 6) {
  const member = gzipSync(content);
  const header = Buffer.from([...member.subarray(0, 10), length & 255, length >> 8]);
  header[3] = 4;
  return Buffer.concat([header, Buffer.alloc(length), member.subarray(10)]);
}

describe.each([
  ['in Node', inflateGzip],
  ['in browsers', inflatePortably],
])('gzip %s', (_, inflate) => {
  async function unpack(packed, size = 2 ** 15) {
    const pieces = [];
    for await (const piece of inflate(inPieces(packed, size))) pieces.push(piece);
    return Buffer.concat(pieces).toString();
  }

  test('members of any length are joined, wherever the chunks end', async () => {
    const members = fc.array(fc.tuple(fc.string({ maxLength: 60 }), fc.boolean()), {
      minLength: 1,
      maxLength: 5,
    });
    await fc.assert(
      fc.asyncProperty(members, fc.integer({ min: 1, max: 90 }), async (texts, size) => {
        const packed = Buffer.concat(
          texts.map(([text, extra]) => (extra ? withExtra(text) : gzipSync(text))),
        );
        expect(await unpack(packed, size)).toBe(texts.map(([text]) => text).join(''));
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('long members, and the longest extra field, are read', async () => {
    const text = Array.from({ length: 50_000 }, (_, at) => Math.sin(at)).join('\n');
    const packed = Buffer.concat([gzipSync(text), withExtra(text, 65_535), withExtra('')]);
    expect((await unpack(packed)) === text + text).toBe(true);
  });

  const [first, second] = ['x,y\n1,2\n', '3,4\n'].map((text) => gzipSync(text, { level: 0 }));
  const both = Buffer.concat([first, second]);

  test('a changed digit in any member is caught', async () => {
    for (const digit of ['1,2', '3,4'])
      await expect(unpack(both.with(both.indexOf(digit), 57))).rejects.toThrow();
  });

  test('a cut inside any member is caught', async () => {
    for (let length = 2; length < both.length; length++)
      if (length !== first.length) await expect(unpack(both.subarray(0, length))).rejects.toThrow();
  });

  test('while nothing is taken, little is read ahead', async () => {
    const member = gzipSync(Buffer.alloc(2 ** 15), { level: 0 });
    let given = 0;
    async function* source() {
      for (; given < 2000; given++) yield member;
    }
    const pieces = inflate(source());
    await pieces.next();
    for (let turn = 0; turn < 500; turn++) await new Promise(setImmediate);
    expect(given).toBeLessThan(32);
    await pieces.return(undefined);
  });
});
