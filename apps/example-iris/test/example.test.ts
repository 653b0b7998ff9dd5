import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { dataPath, values } from '@clustercert/fixtures';
import { expect, it } from 'vitest';

const main = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const output = execFileSync(process.execPath, [main, dataPath('iris.csv')], { encoding: 'utf8' });
const [table, silhouette, dissimilarity] = output.replace(/ +/g, ' ').split('\n\n');

it("gives the paper's table of clusters against species", () => {
  expect(table).toContain(' 1 50 0 0\n 2 0 49 7\n 3 0 1 43');
});

it.each(Object.entries({ silhouette, dissimilarity }))("gives R's tuning of the %s scorer", (name, text) => {
  const { exponent, threshold, ambiguous } = values('iris')[name];
  expect(text).toContain(`The ${name} scorer`);
  expect(text).toContain(`Exponent: ${exponent.toFixed(4)}`);
  expect(text).toContain(`under ${threshold.toFixed(2)}: ${ambiguous.join(', ')}\n`);
});

it("lists the paper's eight misclassified flowers, with its silhouette probabilities", () => {
  expect(silhouette.match(/^ \d+/gm).map(Number)).toEqual([84, 111, 126, 128, 130, 132, 134, 139]);
  expect(silhouette).toContain(' 84 versicolor 3 0.00 0.13 0.87');
  expect(silhouette).toContain(' 111 virginica 2 0.01 0.33 0.66');
});

it('prints what the gallery shows', async () => {
  await expect(output).toMatchFileSnapshot('output.txt');
});
