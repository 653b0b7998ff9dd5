import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { hasChromium } from '@clustercert/fixtures/browser';
import { describeColumns } from '@clustercert/io';
import { describe, expect, it } from 'vitest';
import { useSite } from '../site.js';
import {
  asUpload,
  button,
  download,
  expectSameAsCommand,
  field,
  run,
  sample,
  type TestFile,
  upload,
} from './browser.js';

const stored = (path: string): TestFile => ({
  name: basename(path),
  content: readFileSync(new URL(`../../../../packages/io/test/stored/${path}`, import.meta.url)),
});

describe.runIf(hasChromium("the playground's files"))("the playground's files", () => {
  const open = useSite();

  it('are read as in Node, by a reader that loads only when its file arrives', async () => {
    const page = await open('playground.html');
    const scripts: string[] = [];
    page.context().on('request', (request) => scripts.push(basename(request.url())));
    const members = ['first,second\n1,2\n', '3,4\n5,7\n'].map((text) => gzipSync(text));
    const arff = '@relation r\n@attribute span numeric\n@attribute kind {a,b}\n@data\n1,a\n2,b\n';
    const cases: [file: TestFile, reader?: RegExp][] = [
      [{ name: 'members.csv.gz', content: Buffer.concat(members) }],
      [{ name: 'r.arff', content: arff }, /^arff-/],
      [stored('workbooks/openpyxl.xlsx'), /^workbook-/],
      [stored('haven/zlib.zsav'), /^sav-/],
      [stored('parquet/zstd.parquet'), /^parquet-/],
      [sample('cells.h5ad'), /^h5ad-/],
    ];
    for (const [file, reader] of cases) {
      const loaded = (): boolean => scripts.some((script) => reader?.test(script));
      expect(loaded(), file.name).toBe(false);
      await upload(page, file);
      const { size, columns } = await describeColumns(Buffer.from(file.content), { name: file.name });
      expect(await page.locator('.file-name span').innerText()).toBe(
        `${size} rows, ${columns.length} columns`,
      );
      expect(loaded(), file.name).toBe(reader !== undefined);
    }
    await field(page, 'Matrix').selectOption('X');
    await page.getByText('400 rows, 63 columns').waitFor();
  });

  it('may be a 10x matrix with its barcodes, a file of labels and a file of true groups', async () => {
    const page = await open('playground.html');
    const counts = [9, 8, 9, 1, 2, 1].flatMap((count, cell) => [
      `1 ${cell + 1} ${count}`,
      `2 ${cell + 1} ${cell + 1}`,
    ]);
    const header = '%%MatrixMarket matrix coordinate integer general\n2 6 12\n';
    const data = [
      { name: 'matrix.mtx.gz', content: gzipSync(`${header}${counts.join('\n')}\n`) },
      { name: 'barcodes.tsv', content: 'A-1\nB-1\nC-1\nD-1\nE-1\nF-1\n' },
      { name: 'features.tsv', content: 'g1\tCD3E\ng2\tMS4A1\n' },
    ];
    const labels = {
      name: 'my labels.csv',
      content: 'id;coarse;fine\nF-1;b;u\nE-1;b;v\nD-1;b;v\nC-1;t;w\nB-1;t;w\nA-1;t;u\n',
    };
    const truth = { name: 'truth.txt', content: 'T\nT\nB\nB\nB\nB\n' };
    await upload(page, ...data);
    await field(page, 'Labels file').setInputFiles(asUpload(labels));
    await field(page, 'File of true groups').setInputFiles(asUpload(truth));
    await button(page, 'Run').click();
    await page.getByRole('alert').getByRole('link', { name: 'Column (labels)' }).click();
    await page.keyboard.type('coarse');
    await page.getByText('How my labels.csv is read').click();
    await field(page, 'Delimiter (labels)').fill(';');
    await field(page, 'First row (labels)').selectOption('Column names');
    await run(page);
    const { method, rows } = await expectSameAsCommand(page, ...data, labels, truth);
    expect(method.columns).toEqual(['CD3E', 'MS4A1']);
    expect(rows[2]).toMatchObject({ id: 'C-1', cluster: 't', truth: 'B' });
  });

  it('may be dropped, and may hold distances', async () => {
    const page = await open('playground.html');
    const file = { name: 'd.csv', content: ',a,b,c,d\na,0,1,4,5\nb,1,0,3,4\nc,4,3,0,2\nd,5,4,2,0\n' };
    const dataTransfer = await page.evaluateHandle(({ name, content }) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([content], name));
      return transfer;
    }, file);
    await page.dispatchEvent('h1', 'drop', { dataTransfer });
    await field(page, 'Number of clusters').fill('2');
    await field(page, 'Calibration').selectOption({ index: 0 });
    await button(page, 'Run').click();
    await page.getByRole('link', { name: 'The file holds: Distances' }).click();
    await field(page, 'The file holds').selectOption('Distances');
    await run(page);
    // For a, the means are 1 and 4.5, so the affinities are 2 − 1/4.5 and 1/4.5.
    expect(JSON.parse(await download(page, 'JSON')).rows[0].certainty).toBeCloseTo(8 / 9, 8);
  });

  it('are read with the roles, scales and overrides that the command gives as flags', async () => {
    const page = await open('playground.html');
    const lines = [
      'name;"a, b";code;c;n',
      'p;1;1;lo;2',
      'q;2;1;lo;1',
      'r;3;2;-9;3',
      's;8;2;hi;1',
      't;9;3;hi;2',
      'u;7;3;lo;1',
    ];
    const file = { name: "it's mine.csv", content: lines.join('\n') };
    await upload(page, file);
    await field(page, 'Role of name').selectOption('Leave out');
    await field(page, 'Role of code').selectOption('As categories');
    await field(page, 'Role of n').selectOption('Counts');
    // The file is read again, and the roles must outlast that.
    await page.getByText('Missing marks and file format').click();
    await field(page, 'Missing marks').fill('-9, NA');
    // Leaving that field reads the file, which can move this heading in the middle of a click.
    await page.getByText('Shape and contents').press('Enter');
    await field(page, 'Rating scales').fill('lo, hi');
    await field(page, 'Keep text exactly as written').check();
    await field(page, 'Missing cells').selectOption('Skip incomplete rows');
    await field(page, 'Number of clusters').fill('2');
    await field(page, 'Role of a, b').selectOption('Leave out');
    await run(page);
    const { method } = await expectSameAsCommand(page, file);
    expect(method).toMatchObject({ columns: ['code', 'c'], missing: 'skip' });
    expect(method.source).toMatchObject({
      id: false,
      counts: 'n',
      na: ['-9', 'NA'],
      ordered: [['lo', 'hi']],
      exactText: true,
    });
  });
});
