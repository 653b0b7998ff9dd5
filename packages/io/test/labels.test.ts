import { expect, test } from 'vitest';
import { readLabels } from '../src/index.js';
import { bytes, npy, workbook } from './files.js';

const ids = ['007', '7', '1e3', 'a,b'];
const labelsOf = async (content, options = {}) =>
  (await readLabels(bytes(content), { size: 4, ...options })).labels;

test.each([
  ['with a header', 'id,cluster\n"a,b",B\n7,A\n1e3,B\n007,A\n'],
  ['with no header', '"a,b",B\n7,A\n1e3,B\n007,A\n'],
  ['with the ids second', 'group\twho\nB\ta,b\nA\t7\nB\t1e3\nA\t007\n'],
  ['parted by spaces', 'a,b B\n7 A\n1e3 B\n007 A\n'],
  ["under R's short header", '"x"\n"a,b" "B"\n"7" "A"\n"1e3" "B"\n"007" "A"\n'],
  ["beside pandas' index", ',id,cluster,p\n0,"a,b",B,1\n1,7,A,1\n2,1e3,B,1\n3,007,A,1\n'],
  [
    'in a workbook',
    workbook({
      s: [
        ['who', 'k'],
        ['a,b', 'B'],
        [7, 'A'],
        ['1e3', 'B'],
        ['007', 'A'],
      ],
    }),
  ],
  ['as JSON records', '[{"id":"a,b","k":"B"},{"id":7,"k":"A"},{"id":"1e3","k":"B"},{"id":"007","k":"A"}]'],
])('a table %s is joined by id, as text', async (_, content) => {
  expect(await labelsOf(content, { ids })).toEqual(['A', 'A', 'B', 'B']);
});

test.each([
  ['one a line', '40\n40\n-1\n7\n'],
  ['below a header', 'k\n40\n40\n-1\n7\n'],
  ["below pandas' 0", '0\n40\n40\n-1\n7\n'],
  ['on one line', '40 40 -1 7\n'],
  ["beside R's row numbers", '"","x"\n"1",40\n"2",40\n"3",-1\n"4",7\n'],
  ["beside pandas' row numbers", ',0\n0,40\n1,40\n2,-1\n3,7\n'],
  ['in JSON', '[40,40,-1,7]'],
  ['in .npy', npy('<i8', [4], BigInt64Array.of(40n, 40n, -1n, 7n))],
  ['in .npy as floats', npy('<f8', [4], Float64Array.of(40, 40, -1, 7))],
  [
    'in .npy as text',
    npy(
      '<U2',
      [4],
      Uint32Array.from('4040-17\0', (character) => character.charCodeAt(0)),
    ),
  ],
])('labels %s go by position', async (_, content) => {
  expect(await labelsOf(content, { ids })).toEqual(['40', '40', '-1', '7']);
  expect(await labelsOf(content)).toEqual(['40', '40', '-1', '7']);
});

test('a label may hold a space', async () => {
  expect(await labelsOf('Group 1\nGroup 1\nGroup 2\nGroup 2\n')).toEqual([
    'Group 1',
    'Group 1',
    'Group 2',
    'Group 2',
  ]);
});

test('where the data has no ids, they count from 1', async () => {
  expect(await labelsOf('id,k\n4,B\n1,A\n3,C\n2,A\n')).toEqual(['A', 'A', 'C', 'B']);
  await expect(labelsOf('who,k\na,B\nb,A\nc,C\nd,A\n')).rejects.toThrow('its ids count from 1');
});

test('a blank line or NA is a missing label', async () => {
  expect(await labelsOf('A\n\nNA\nB\n')).toEqual(['A', null, null, 'B']);
});

test('unmatched and repeated ids are listed', async () => {
  await expect(labelsOf('id,k\n7,A\n1000,B\n007,A\n', { ids })).rejects.toThrow(
    'the file lacks 2 ids ("1e3", "a,b"), and the data lacks 1 id ("1000")',
  );
  await expect(labelsOf('id,k\n7,A\n7,B\n', { ids })).rejects.toThrow('repeat: "7"');
});

test('an accent matches however it is composed', async () => {
  expect(await labelsOf('id,k\nb,1\nZoe\u0308,2\n', { size: 2, ids: ['Zo\u00eb', 'b'] })).toEqual(['2', '1']);
});

test('row numbers give way to real ids, and draw a warning if they would reorder the labels', async () => {
  const options = { size: 3, ids: ['3', '1', '2'] };
  expect(await labelsOf(',subject,k\n1,3,A\n2,1,B\n3,2,B\n', options)).toEqual(['A', 'B', 'B']);
  expect((await readLabels(bytes(',k\n1,A\n2,B\n3,B\n'), options)).warnings[0]).toContain('another order');
});

test('true groups may cover only some ids', async () => {
  expect(await labelsOf('id,k\n7,A\n', { ids, partial: true })).toEqual([null, 'A', null, null]);
});

test.each(['1\n1\n2\n', 'k\n1\n1\n2\n', 'cluster\nA\nA\nB\n', 'A\nA\nB\nB\nB\n'])(
  '%j is not taken for four labels',
  async (content) => {
    await expect(labelsOf(content)).rejects.toThrow('for 4 rows of data');
  },
);

test('among several columns, the labels must be named', async () => {
  const content = 'k2,k3\n1,1\n1,2\n2,3\n2,3\n';
  expect(await labelsOf(content, { ids, column: 'k3' })).toEqual(['1', '2', '3', '3']);
  await expect(labelsOf('id,k2,k3\n1,1,1\n2,1,2\n3,2,3\n4,2,3\n')).rejects.toThrow('`column`');
  await expect(labelsOf('k\n1\n1\n2\n2\n', { column: 'other' })).rejects.toThrow('no column "other"');
});

test.each([
  '1.0\nNA\n-1.0\n10.0\n',
  '1.000000000000000000e+00\nnan\n-1.000000000000000000e+00\n1.000000000000000000e+01\n',
])('whole numbers that were all written as floats are named as whole numbers: %j', async (content) => {
  expect(await labelsOf(content)).toEqual(['1', null, '-1', '10']);
});

test('a JSON object from id to label is joined by id', async () => {
  expect(await labelsOf('{"a,b":2,"7":1,"1e3":2,"007":1}', { ids })).toEqual(['1', '1', '2', '2']);
});

test('true groups may end in blanks, if there is a line for each row', async () => {
  expect(await labelsOf('\nA\nB\n\n', { partial: true })).toEqual([null, 'A', 'B', null]);
  expect(await labelsOf('t\nA\n""\nB\n""\n', { partial: true })).toEqual(['A', null, 'B', null]);
  await expect(labelsOf('A\nA\nB\n', { partial: true })).rejects.toThrow('there are 3 for 4');
});

test('a count that is out by a header names the flag that settles it', async () => {
  await expect(labelsOf('0\n0\n0\n1\n1\n')).rejects.toThrow('"0", is a header, give `header: true`');
  await expect(labelsOf('noise\n1\n2\n2\n')).rejects.toThrow('"noise", is a label, give `header: false`');
});
