import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Table } from '@clustercert/core';
import { readData } from '@clustercert/io';
import { requireAgreement } from './answers.js';
import { describeShape, writeData } from './data.js';
import { markdownTable } from './markdown.js';
import { clustercert, median, peer, run, typical } from './process.js';

/** The column of clusters is the fifth. */
const SHAPE = { rows: 200_000, columns: 4 };

async function cellsOf(path: string): Promise<Float64Array> {
  const { data } = await readData(readFileSync(path));
  return Float64Array.from(
    (data as Table).columns.flatMap((column) => (column.kind === 'numeric' ? [...column.values] : [])),
  );
}

/** Reads a workbook beside pandas, which only reads it, and requires every cell to agree. */
export async function workbookTable(folder: string, repeats: number): Promise<string> {
  const [book, ourFile, theirFile] = ['data.xlsx', 'ours.csv', 'theirs.npy'].map((name) =>
    join(folder, name),
  );
  run(peer('workbook.py', 'write', await writeData(folder, SHAPE), book));
  const jobs = {
    'pandas with openpyxl: read': peer('workbook.py', 'read', book, theirFile),
    'clustercert: read': [process.execPath, fileURLToPath(new URL('read-only.js', import.meta.url)), book],
    'clustercert: read, score by cosine, write CSV': clustercert(
      'score',
      book,
      '--labels',
      'cluster',
      '--distance',
      'cosine',
      '-o',
      ourFile,
    ),
  };
  const rounds = Array.from({ length: repeats }, () => Object.values(jobs).map((command) => run(command)));
  requireAgreement(await cellsOf(book), await cellsOf(theirFile), 0);
  const rows = Object.keys(jobs).map((title, job) => {
    const { seconds, megabytes } = typical(rounds.map((costs) => costs[job]));
    const speedUp = median(rounds.map((costs) => costs[0].seconds / costs[job].seconds));
    return [title, `${seconds.toFixed(2)} s`, `${megabytes.toFixed(0)} MB`, `${speedUp.toFixed(1)}×`];
  });
  const shape = describeShape({ ...SHAPE, columns: SHAPE.columns + 1 });
  return markdownTable([`a workbook of ${shape}`, 'time', 'memory', 'speed-up'], rows);
}
