import { join } from 'node:path';
import { createRandom } from '@clustercert/core';
import { type OutputCell, tableChunks } from '@clustercert/io';
import { writeFileWhole } from '@clustercert/io/node';

export interface Shape {
  readonly rows: number;
  readonly columns: number;
  /** Whether the cells are the categories 0 to 3, rather than numbers. */
  readonly categorical?: boolean;
  /** The standard deviation of the centres' coordinates. Default 2. */
  readonly spread?: number;
}

const CLUSTERS = 8;

/**
 * Eight equally likely clusters. Numbers have unit normal noise about their cluster's centre.
 * A category is its cluster's own, or with probability one half a random one.
 */
function* simulateRows({ rows, columns, categorical, spread = 2 }: Shape): Generator<OutputCell[]> {
  const random = createRandom(1);
  const draw = (): number => (categorical ? random.integer(4) : spread * random.normal());
  const blur = (centre: number): OutputCell => {
    if (categorical) return random.uniform() < 0.5 ? centre : draw();
    return (centre + random.normal()).toFixed(6);
  };
  const centres = Array.from({ length: CLUSTERS }, () => Array.from({ length: columns }, draw));
  for (let row = 0; row < rows; row++) {
    const cluster = random.integer(CLUSTERS);
    yield [...centres[cluster].map(blur), cluster + 1];
  }
}

export function featureNames({ columns }: Shape): string[] {
  return Array.from({ length: columns }, (_, at) => `x${at + 1}`);
}

/** Writes a seeded data set whose last column is `cluster`, and gives its path. */
export async function writeData(folder: string, shape: Shape): Promise<string> {
  const path = join(folder, 'data.csv');
  await writeFileWhole(path, tableChunks([...featureNames(shape), 'cluster'], simulateRows(shape)));
  return path;
}

export function describeShape({ rows, columns }: Shape): string {
  return `${rows.toLocaleString('en')} × ${columns}`;
}
