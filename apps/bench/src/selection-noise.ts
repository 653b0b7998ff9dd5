import { createRandom, type Dissimilarity, type Random } from '@clustercert/core';
import { euclidean, gower, smd } from '@clustercert/distances';
import { testStructure } from '@clustercert/selection';
import { markdownTable } from './markdown.js';

/** One cell, from a normal value that its whole row shares. */
type Draw = (random: Random, shared: number, column: number) => number | string;

const NOISE: Readonly<Record<string, readonly [Draw, Dissimilarity]>> = {
  uniform: [(random) => random.uniform(), euclidean()],
  Gaussian: [(random) => random.normal(), euclidean()],
  correlated: [(random, shared) => shared + random.normal() / 2, euclidean()],
  exponential: [(random) => -Math.log(1 - random.uniform()), euclidean()],
  'log-normal': [(random) => Math.exp(random.normal()), euclidean()],
  'yes or no, as numbers': [(random) => random.integer(2), euclidean()],
  'rare yes, as numbers': [(random) => Number(random.uniform() < 0.08), euclidean()],
  'ratings, as numbers': [(random) => 1 + random.integer(5), euclidean()],
  'yes or no, as text': [(random) => (random.uniform() < 0.35 ? 'yes' : 'no'), smd()],
  'ratings, as text': [(random) => 'abcde'[random.integer(5)], smd()],
  'Gaussian and text': [
    (random, _, column) => (column % 2 ? random.normal() : 'ab'[random.integer(2)]),
    gower(),
  ],
};
const ROWS = [30, 60, 150, 400];
const COLUMNS = [2, 3, 5, 10, 30];
const DRAWS = 100;

/** How often the test finds clusters in data that has none. */
export async function noiseTable(): Promise<string> {
  const lines = [];
  for (const [stream, [name, [draw, dissimilarity]]] of Object.entries(NOISE).entries()) {
    const random = createRandom(2024, stream);
    let found = 0;
    for (let seed = 0; seed < DRAWS; seed++) {
      const rows = Array.from({ length: ROWS[seed % ROWS.length] }, () => {
        const shared = random.normal();
        return Array.from({ length: COLUMNS[seed % COLUMNS.length] }, (_, column) =>
          draw(random, shared, column),
        );
      });
      found += Number((await testStructure(rows, { dissimilarity, seed })).clustered);
    }
    lines.push([name, `\`${dissimilarity.name}\``, String(found)]);
  }
  return markdownTable(['noise', 'distance', `clusters found in ${DRAWS} draws`], lines, 2);
}
