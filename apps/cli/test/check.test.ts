import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { quickWorkspace } from './in-process.js';

const TABLE = 'id,a,b,g\nw,0,0,A\nx,1,,A\ny,2,2,B\nz,3,4,\n';
const cli = quickWorkspace({
  'table.csv': TABLE,
  'mixed.csv': 'a,b\n1,2\n2,3\n4,5\n5,7\n6,8\n7,oops\n',
  'matrix.csv': ',w,x,y\nw,0,1,5\nx,1,0,4\ny,5,4,0\n',
});
const PENGUINS = 'penguins.csv --exclude island,sex,year --truth species --missing skip';

test("check gives each column's role, kind, missing cells and share of the distance", async () => {
  const { rows, columns, errors } = await cli.data(
    'check table.csv --truth g --distance manhattan --missing skip',
  );
  // The three complete rows differ by 2 + 3 + 1 in a, and by 2 + 4 + 2 in b.
  expect({ rows, columns, errors }).toEqual({
    rows: 4,
    errors: [],
    columns: [
      { name: 'id', role: 'id', kind: 'text', missing: null, share: null },
      { name: 'a', role: 'feature', kind: 'numeric', missing: 0, share: expect.closeTo(6 / 14, 12) },
      { name: 'b', role: 'feature', kind: 'numeric', missing: 1, share: expect.closeTo(8 / 14, 12) },
      { name: 'g', role: 'truth', kind: 'categorical', missing: 1, share: null },
    ],
  });
});

test('check reads standard input, and a matrix', async () => {
  expect(cli.json('check - --truth g', TABLE).rows).toBe(4);
  expect(await cli.data('check matrix.csv --input distances')).toMatchObject({
    rows: 3,
    columns: [],
    dissimilarity: null,
  });
});

test.each([
  ['table.csv --truth g', /--missing skip/],
  ['mixed.csv', /"oops"/],
])('check %s succeeds and says why score would refuse, unless it is strict', async (input, cause) => {
  expect((await cli.data(`check ${input}`)).errors).toEqual([expect.stringMatching(cause)]);
  expect((await cli.call(`score ${input} -k 2`)).stderr).toMatch(cause);
  expect(await cli.call(`check ${input} --strict`)).toMatchObject({ status: 2, stdout: '' });
});

test.each(['score -k 3 --save-model model.json', 'compare -k 3', 'check', 'choose-k'])(
  '%s --strict writes nothing if there is a diagnostic',
  async (command) => {
    const { status, stdout, stderr } = await cli.call(`${command} ${PENGUINS} --strict -o out.json`);
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(stderr).toMatch(/^error: .*--ignore dominant-column\nwarning: \[dominant-column\] .*--scale\n$/);
    expect(['out.json', 'model.json'].filter((name) => existsSync(cli.path(name)))).toEqual([]);
  },
);

test('a diagnostic changes no number, and --no-scale or --ignore silences it', async () => {
  const { rows, diagnostics, warnings } = await cli.data(`score ${PENGUINS} -k 3`);
  expect(diagnostics).toMatchObject([
    { code: 'dominant-column', columns: ['body_mass_g'], message: warnings[0] },
  ]);
  for (const flag of ['--no-scale', '--ignore dominant-column'])
    expect(await cli.data(`score ${PENGUINS} -k 3 --strict ${flag}`)).toMatchObject({
      rows,
      diagnostics: [],
    });
  expect((await cli.call(`score ${PENGUINS} -k 3 --ignore dominant`)).stderr).toMatch(
    /^error: --ignore names "dominant"/,
  );
});
