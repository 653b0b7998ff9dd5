import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { readData } from '../src/index.js';
import { bytes, npy, read, workbook } from './files.js';

// Smaller limits, so that passing them takes moments.
vi.mock('../src/limits.js', async (original) => ({
  LIMITS: { ...(await original()).LIMITS, rows: 1e5, line: 3e6, bytes: 2e7, text: 5e6, freelyUnpacked: 2e6 },
}));

const tooLarge = (words) => ({ code: 'too-large', message: expect.stringContaining(words) });

async function* endless(start, repeated) {
  yield bytes(start);
  for (const chunk = bytes(repeated.repeat(2 ** 18 / repeated.length)); ; ) yield chunk;
}

test('an endless table stops at the memory limit', async () => {
  await expect(readData(endless('x,y\n', '1,2\n'), { maxMemory: 0.001 })).rejects.toMatchObject(
    tooLarge('maxMemory'),
  );
});

test('an endless line, quote or JSON value is refused', async () => {
  await expect(readData(endless('x,y\n1,2\n', 'a'))).rejects.toMatchObject(tooLarge('3,000,000 characters'));
  await expect(readData(endless('x,y\n1,"2\n', '1,2\n'))).rejects.toMatchObject(tooLarge('unclosed quote'));
  await expect(readData(endless('[{"x":', ' '))).rejects.toMatchObject(tooLarge('3,000,000 characters'));
});

test('endless rows, blank lines and distinct text each meet a limit', async () => {
  await expect(readData(endless('x,y\n', '1,2\n'))).rejects.toMatchObject(tooLarge('100,000 rows'));
  await expect(readData(endless('x,y\n', `${' '.repeat(1023)}\n`))).rejects.toMatchObject(
    tooLarge('the text is over'),
  );
  const names = Array.from({ length: 50_000 }, (_, row) => `p${row},1\n`);
  await expect(read(`id,x\n${names.join('')}`)).rejects.toMatchObject(tooLarge('distinct text'));
});

test('too many columns are refused', async () => {
  await expect(read('1,'.repeat(600_000))).rejects.toMatchObject(tooLarge('500,000 columns'));
  await expect(read(npy('<f8', [1, 1e12], new Float64Array(1)))).rejects.toMatchObject(
    tooLarge('500,000 columns'),
  );
});

test('a matrix that would not fit is refused at its first row, with its size', async () => {
  await expect(read('1000000\na\n', { input: 'distances' })).rejects.toMatchObject(
    tooLarge('1,000,000 individuals would take 4000 GB'),
  );
});

test.each([
  ['PHYLIP count', '30000\na\nb 1\n'],
  ['first row', `${'0,'.repeat(29_999)}0\n`.repeat(2)],
  ['list of pairs', Array.from({ length: 15_000 }, (_, at) => `a${at} b${at} 1\n`).join('')],
])('a short file whose %s implies gigabytes takes no such memory', async (_, content) => {
  const before = process.memoryUsage().arrayBuffers;
  await expect(read(content, { input: 'distances' })).rejects.toMatchObject({ name: 'ClustercertError' });
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(50e6);
});

test('a gzip bomb is refused', async () => {
  const member = gzipSync(`${' '.repeat(2 ** 20)}\n`);
  const bomb = Buffer.concat([gzipSync('x,y\n1,2\n'), ...new Array(12).fill(member)]);
  await expect(read(bomb)).rejects.toMatchObject(tooLarge('500 times its size'));
});

test('a zip bomb is refused, whatever size it declares', async () => {
  const bomb = Buffer.from(
    zipSync({ 'xl/workbook.xml': bytes(`<a>${'<b/>'.repeat(2e6)}</a>`) }, { level: 4 }),
  );
  bomb.writeUInt32LE(100, 22);
  bomb.writeUInt32LE(100, bomb.lastIndexOf('PK\x01\x02') + 24);
  await expect(read(bomb)).rejects.toMatchObject(tooLarge('500 times its size'));
});

test('a sheet with one far-off cell is refused before it is filled in', async () => {
  const content = workbook({ s: [['x'], [{ address: 'XFD1048576', xml: '><v>1</v>' }]] });
  await expect(read(content)).rejects.toMatchObject(tooLarge('20,000,000 cells'));
});

test('an endless cell of a workbook is refused', async () => {
  const content = workbook({ s: [['a'.repeat(7e6)]] }, 0);
  await expect(read(content)).rejects.toMatchObject(tooLarge('3,000,000 characters'));
});
