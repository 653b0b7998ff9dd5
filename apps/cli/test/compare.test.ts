import { largestGap, values } from '@clustercert/fixtures';
import { expect, test } from 'vitest';
import { IRIS, workspace } from './cli.js';

const cli = workspace();
const names = ({ methods }) => methods.map(({ name }) => name);

test('numbers get FANNY and the Gaussian mixture, beside measures that are each tuned', () => {
  const comparison = cli.json(`compare ${IRIS} --target-rate 0.1`);
  expect(names(comparison)).toEqual(['silhouette', 'dissimilarity', 'fanny', 'gaussian']);
  for (const { name, probabilities } of comparison.methods.slice(0, 2)) {
    expect(largestGap(probabilities, values('iris')[name].probabilities)).toBeLessThan(1e-9);
  }
  // mclust's fit to the columns themselves, not to the unit vectors of the chord distance.
  expect(comparison.methods[3].details).toMatchObject({
    model: 'VEV',
    logLikelihood: expect.closeTo(-186.074, 2),
  });
  const spread = (row) => {
    const views = comparison.methods.map(({ probabilities }) => probabilities[row]);
    return Math.max(
      ...views.flatMap((a) => views.map((b) => a.reduce((sum, p, at) => sum + Math.abs(p - b[at]) / 2, 0))),
    );
  };
  expect(comparison.disagreements[0].spread).toBeCloseTo(
    Math.max(...comparison.rows.map((_, row) => spread(row))),
    12,
  );
});

test("categories get latent classes, with poLCA's fit, aligned to the partition", () => {
  const comparison = cli.json(
    'compare votes.csv --labels party --distance profile-regression:sweeps=20,burnIn=20,chains=1',
  );
  expect(names(comparison)).toEqual(['silhouette', 'dissimilarity', 'fanny', 'lca']);
  const [lca, expected] = [comparison.methods[3], values('votes-lca').k2];
  expect(lca.details).toMatchObject({
    parameters: 33,
    bic: expect.closeTo(expected.bic, 4),
    converged: true,
  });
  expect(largestGap(lca.probabilities, expected.posterior)).toBeLessThan(1e-4);
  expect(lca.agreement).toBeGreaterThan(0.8);
});

test('--with chooses the baselines, and one that cannot read the data is then an error', () => {
  const command = `compare ${IRIS} --with fanny --with fanny:exponent=1.5`;
  expect(cli.succeed(`${command} -o out.csv -o out.html`)).toMatch(/^fanny:exponent=1\.5/m);
  expect(cli.read('out.csv').trim().split('\n')).toHaveLength(1 + 150 * 4);
  expect(cli.refusal('compare votes-60.csv --labels party --with gaussian')).toMatch(/needs numbers/);
});

test("simulate prints the paper's tables, and writes a cell for each of their entries", () => {
  const text = cli.succeed(
    'simulate --scenario continuous-2 --replicates 5 -o study.json -o study.csv -o study.html',
  );
  expect(text).toMatch(/Table 2a[\s\S]*Table 4/);
  expect(JSON.parse(cli.read('study.json')).cells).toHaveLength(18);
  expect(cli.read('study.csv').trim().split('\n')).toHaveLength(19);
});
