import { describe, expect, test } from 'vitest';
import { readLabels } from '../src/index.js';
import { bytes, read } from './files.js';

async function join(data, labels, readOptions = {}, options = {}) {
  const dataset = await read(data, { keys: true, ...readOptions });
  const { size, ids } = dataset.data;
  return readLabels(bytes(labels), { size, ids, dataset, ...options });
}

describe('a key that both files have', () => {
  const data = 'SEQN,x\n31,0.5\n47,1.5\n52,2.5\n68,3.5\n70,4.5\n';
  const labels = 'seqn,k\n70,E\n31,A\n68,D\n47,B\n52,C\n';
  const inOrder = ['A', 'B', 'C', 'D', 'E'];

  test.each([{ exclude: ['SEQN'] }, { columns: ['x'] }, { id: 'SEQN' }, {}])(
    'joins them under %j',
    async (options) => {
      expect((await join(data, labels, options)).labels).toEqual(inOrder);
    },
  );

  test.each([
    ['has another name', labels.replace('seqn', 'person')],
    ['was written as floats', labels.replace(/\d+/g, '$&.0')],
    ['stands beside row numbers', ',k,SEQN\n1,E,70\n2,A,31\n3,D,68\n4,B,47\n5,C,52\n'],
  ])('joins them if it %s', async (_, content) => {
    expect(await join(data, content, { exclude: ['SEQN'] })).toMatchObject({
      labels: inOrder,
      decisions: ['labels joined on column "SEQN"'],
    });
  });

  test('is not used if the labels are said to have no ids', async () => {
    expect((await join(data, labels, {}, { id: false, column: 'k' })).labels).toEqual([
      'E',
      'A',
      'D',
      'B',
      'C',
    ]);
  });

  test('is refused if its values differ', async () => {
    await expect(join(data, labels.replace(/\d+/g, '9$&'), {}, { column: 'k' })).rejects.toThrow(
      'Too few match',
    );
  });
});

describe('coverage', () => {
  const data = 'id,x\na1,1\nb2,2\nc3,4\nd4,9\n';

  test('ids that the data lacks are counted and ignored', async () => {
    expect(await join(data, 'id,k\nz,9\nd4,2\nc3,2\nb2,1\na1,1\n')).toMatchObject({
      labels: ['1', '1', '2', '2'],
      decisions: ['labels joined by id', 'labels ignored for 1 id that the data lacks'],
    });
  });

  test('rows with no label are refused unless incomplete rows are skipped', async () => {
    const labels = 'id,k\na1,1\nb2,1\nd4,2\n';
    await expect(join(data, labels)).rejects.toThrow('`missing: "skip"`');
    expect((await join(data, labels, {}, { missing: 'skip' })).labels).toEqual(['1', '1', null, '2']);
  });

  test.each([
    ['Too few match', data, 'id,k\na1,1\nx,1\ny,2\nz,2\n'],
    ['a1 is not A1', data, 'id,k\nA1,1\nb2,1\nc3,2\nd4,2\n'],
    ['counts its rows from 0', 'id,x\n1,1\n2,2\n3,4\n4,9\n', 'id,k\n0,1\n1,1\n2,2\n3,2\n'],
    ['transposed', 'gene,s1,s2\ng1,1,2\ng2,3,4\ng3,5,9\ng4,1,1\n', 'id,k\ns1,1\ns2,2\n'],
  ])('skipping does not hide a mistake: %s', async (message, table, labels) => {
    await expect(join(table, labels, {}, { missing: 'skip' })).rejects.toThrow(message);
  });
});

describe("ids that R's make.names rewrote", () => {
  const table = (ids, name) => `id,${name}\n${ids.map((id, row) => `${id},${row}\n`).join('')}`;
  // make.names(c("AC-1", "2b", "a b", "_c", "if"))
  const [written, rewritten] = [
    ['AC-1', '2b', 'a b', '_c', 'if'],
    ['AC.1', 'X2b', 'a.b', 'X_c', 'if.'],
  ];

  test('match in either file', async () => {
    for (const [ours, theirs] of [
      [written, rewritten],
      [rewritten, written],
    ]) {
      expect((await join(table(ours, 'x'), table(theirs.toReversed(), 'k'))).labels).toEqual([
        '4',
        '3',
        '2',
        '1',
        '0',
      ]);
    }
  });

  test('do not match where two would become one', async () => {
    await expect(join(table(['a.1', 'b'], 'x'), table(['a-1', 'a 1', 'b'], 'k'))).rejects.toThrow(
      'lacks 1 id ("a.1")',
    );
  });
});

describe('columns that both files have, none of them a key', () => {
  const data = 'site,rep,x\nn,1,0.5\nn,2,1.5\ns,1,2.5\ns,2,3.5\n';
  const exclude = ['site', 'rep'];

  test.each([
    ['a key together', 'site,rep,cluster\ns,2,A\nn,1,A\nn,2,B\ns,1,C\n'],
    ['a sorted copy of the data', 'x,rep,cluster\n3.50,2,A\n0.50,1,A\n1.50,2,B\n2.50,1,C\n'],
    ['in the same order', 'site,rep,cluster\nn,1,A\nn,2,B\ns,1,C\ns,2,A\n'],
    ['scaled, and so say nothing', 'x,rep,cluster\n-1.2,1,A\n-0.4,2,B\n0.4,1,C\n1.2,2,A\n'],
  ])('give each row its own label if they are %s', async (_, labels) => {
    expect((await join(data, labels, { exclude })).labels).toEqual(['A', 'B', 'C', 'A']);
  });

  test('are refused if they show another order but do not settle it', async () => {
    const labels = 'site,sure,cluster\ns,0.5,A\nn,0.5,A\nn,0.5,B\ns,0.5,C\n';
    await expect(join(data, labels, { exclude })).rejects.toThrow('in another order');
    expect((await join(data, labels, { exclude }, { id: false })).labels).toEqual(['A', 'A', 'B', 'C']);
  });
});
