import { expect, test } from 'vitest';
import { workspace } from './cli.js';

const cli = workspace({
  'old.csv':
    'id,w,q,own\na,1.5 kg,never,yes\nb,2 kg,rarely,Yes\nc,3 kg,never,yes\nd,8 kg,often,no\ne,9 kg,often,no\n',
  'long.csv':
    'lake,fish,n\nA,pike,1\nA,perch,9\nB,pike,2\nB,perch,7\nC,pike,8\nC,perch,1\nD,pike,9\nD,perch,3\n',
});

test("predict reads new rows in the model's units, ranks and spellings", () => {
  cli.succeed('score old.csv -k 2 --ordered never,rarely,often --save-model ranks.json');
  expect(cli.json('predict ranks.json -', 'id,W,q,own\nz,8.5 kg,Often,NO\n').rows).toEqual(
    cli.json('predict ranks.json -', 'id,w,q,own\nz,8.5,3,no\n').rows,
  );
  cli.write('pounds.csv', 'id,w,q,own\nz,18 lb,often,no\n');
  expect(cli.refusal('predict ranks.json pounds.csv')).toContain('were in "kg"');
});

test('a model made from a long table takes new rows long or wide', () => {
  cli.succeed('score long.csv -k 2 --pivot fish,n --save-model long.json');
  expect(cli.json('predict long.json -', 'id,fish,n\nE,perch,2\nE,pike,7\n').rows).toEqual(
    cli.json('predict long.json -', 'id,pike,perch\nE,7,2\n').rows,
  );
});
