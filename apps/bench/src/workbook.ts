import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Table } from '@clustercert/core';
import { readData } from '@clustercert/io';
import { requireAgreement } from './answers.js';
import { describeShape, writeData } from './data.js';
import { markdownTable } from './markdown.js';
import { clustercert, describeCost, median, peer, run, typical } from './process.js';

/** The column of clusters is the fifth. */
const SHAPE = { rows: 200_000, columns: 4 };

async function cellsOf(path: string): Promise<Float64Array> {
  const { data } = await readData(readFileSync(path));
  return Float64Array.from(
    (data as Table).columns.flatMap((column) => (column.kind === 'numeric' ? [...column.values] : [])),
  );
}

/** Reads and scores a workbook while pandas only reads it, and requires every cell to agree. */
export async function workbookTable(folder: string, repeats: number): Promise<string> {
  const [book, ourFile, theirFile] = ['data.xlsx', 'ours.csv', 'theirs.npy'].map((name) =>
    join(folder, name),
  );
  run(peer('workbook.py', 'write', await writeData(folder, SHAPE), book));
  const pairs = Array.from({ length: repeats }, () => ({
    ours: run(clustercert('score', book, '--labels', 'cluster', '--sample', '100', '-o', ourFile)),
    theirs: run(peer('workbook.py', 'read', book, theirFile)),
  }));
  requireAgreement(await cellsOf(book), await cellsOf(theirFile), 0);
  return markdownTable(
    [
      'workbook',
      'clustercert: read, and score with `--sample 100`',
      'pandas with openpyxl: read',
      'speed-up',
    ],
    [
      [
        describeShape({ ...SHAPE, columns: SHAPE.columns + 1 }),
        describeCost(typical(pairs.map(({ ours }) => ours))),
        describeCost(typical(pairs.map(({ theirs }) => theirs))),
        `${median(pairs.map(({ ours, theirs }) => theirs.seconds / ours.seconds)).toFixed(1)}×`,
      ],
    ],
  );
}
