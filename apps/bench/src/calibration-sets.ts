import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Rows } from '@clustercert/core';
import { readData } from '@clustercert/io';
import { peer, run } from './process.js';

/** A data set whose true groups are known. */
export interface LabelledSet {
  readonly name: string;
  readonly rows: Rows;
  readonly truth: readonly string[];
  readonly k: number;
  readonly scale: boolean;
}

/**
 * The sets that a folder's index.csv lists. Its first two columns are `name` and `scale`, which is 1 or 0.
 * Each set is NAME.csv, with its true groups in the column `truth`.
 */
export async function readSets(folder: string): Promise<LabelledSet[]> {
  const [header, ...lines] = readFileSync(join(folder, 'index.csv'), 'utf8').trim().split(/\r?\n/);
  if (!header.startsWith('name,scale'))
    throw new Error(`The index.csv of ${folder} must start with name,scale.`);
  const sets = lines.map(async (line): Promise<LabelledSet> => {
    const [name, scale] = line.split(',');
    const { data, truth = [] } = await readData(readFileSync(join(folder, `${name}.csv`)), {
      truth: 'truth',
      id: false,
    });
    return {
      name,
      rows: data as Rows,
      truth: truth.map(String),
      k: new Set(truth).size,
      scale: scale === '1',
    };
  });
  return (await Promise.all(sets)).sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** The sets that come with R and scikit-learn, written to a scratch folder and read back. */
export async function packagedSets(
  scratch: string,
): Promise<{ classic: LabelledSet[]; further: LabelledSet[] }> {
  const penguins = fileURLToPath(new URL('../../../packages/fixtures/data/penguins.csv', import.meta.url));
  run(peer('labelled.R', scratch, penguins));
  run(peer('labelled.py', join(scratch, 'classic')));
  return {
    classic: await readSets(join(scratch, 'classic')),
    further: await readSets(join(scratch, 'further')),
  };
}
