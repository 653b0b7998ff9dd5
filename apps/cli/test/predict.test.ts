import { largestGap, records } from '@clustercert/fixtures';
import { expect, test } from 'vitest';
import { B_CSV, field, workspace } from './cli.js';

const cli = workspace({ 'b.csv': B_CSV });
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const csv = (rows, columns = Object.keys(rows[0])) =>
  [columns, ...rows.map((row) => columns.map((name) => row[name] ?? ''))].join('\n');

/** Every third row is new. Gives the predicted probabilities beside equation 2 worked directly. */
function predictBothWays(rows, flags, distanceOn) {
  const [old, fresh] = [rows.filter((_, at) => at % 3), rows.filter((_, at) => at % 3 === 0)];
  cli.write('old.csv', csv(old));
  cli.write('new.csv', csv(fresh, Object.keys(rows[0]).reverse()));
  cli.succeed(
    `score old.csv --labels species --scorer dissimilarity --exponent 3 --save-model model.json ${flags}`.trim(),
  );
  const result = cli.json('predict model.json new.csv');
  const distance = distanceOn(old);
  const direct = fresh.map((row) => {
    const members = result.clusters.map((name) => old.filter(({ species }) => species === name));
    const powers = members.map(
      (cluster) => (cluster.length / sum(cluster.map((member) => distance(row, member)))) ** 3,
    );
    return powers.map((power) => power / sum(powers));
  });
  return largestGap(field(result, 'probabilities'), direct);
}

const features = (rows) => Object.keys(rows[0]).filter((name) => name !== 'species');

function scaledDistance(old) {
  const deviations = features(old).map((name) => {
    const mean = sum(old.map((row) => row[name])) / old.length;
    return Math.sqrt(sum(old.map((row) => (row[name] - mean) ** 2)) / (old.length - 1));
  });
  return (a, b) => Math.hypot(...features(old).map((name, at) => (a[name] - b[name]) / deviations[at]));
}

test.each(['--scale', '--scale --reduce pca:dimensions=4'])(
  'predictions under %s match a direct calculation',
  (flags) => {
    expect(predictBothWays(records('iris.csv'), flags, scaledDistance)).toBeLessThan(1e-9);
  },
);

test("predictions under Gower use the model's own ranges", () => {
  const gower = (old) => {
    const seen = (name) => old.map((row) => row[name]).filter((value) => value !== null);
    const ranges = Object.fromEntries(
      features(old).map((name) => [name, Math.max(...seen(name)) - Math.min(...seen(name))]),
    );
    return (a, b) => {
      const shared = features(old).filter((name) => a[name] !== null && b[name] !== null);
      return (
        sum(
          shared.map((name) =>
            typeof a[name] === 'string'
              ? Number(a[name] !== b[name])
              : Math.abs(a[name] - b[name]) / ranges[name],
          ),
        ) / shared.length
      );
    };
  };
  expect(predictBothWays(records('penguins.csv'), '', gower)).toBeLessThan(1e-9);
});

test('a missing column and an unseen level are named', () => {
  cli.succeed('score penguins.csv --columns island,body_mass_g --labels species --save-model penguins.json');
  cli.write('short.csv', 'island\nDream\n');
  cli.write('unseen.csv', 'island,body_mass_g\nAtlantis,4000\n');
  expect(cli.refusal('predict penguins.json short.csv')).toMatch(/"body_mass_g"/);
  expect(cli.refusal('predict penguins.json unseen.csv')).toMatch(/"Atlantis".*"island"/);
  expect(cli.json('predict penguins.json unseen.csv --allow-unseen').rows).toHaveLength(1);
});

test.each([
  ['with ids in another order', 'id,4,3,2,1\nnew,5,3,1,2\n'],
  ['under a header of numbers alone', '1,2,3,4\n2,1,3,5\n'],
  ['with no header', '2,1,3,5\n'],
])('a model made from a matrix takes new-by-old distances %s', (_, distances) => {
  cli.succeed('score - --input distances -k 2 --save-model matrix.json', '1 5 7 4 6 2\n');
  expect(field(cli.json('predict matrix.json -', distances), 'silhouette')).toEqual([2.5 / 4]);
});

test('a model made from similarities must be told what the new rows hold', () => {
  cli.succeed('score - --input similarities -k 2 --save-model alike.json', '0.9 0.5 0.3 0.6 0.4 0.8\n');
  cli.write('alike.csv', '0.8,0.9,0.7,0.5\n');
  expect(cli.refusal('predict alike.json alike.csv')).toMatch(/--input similarities or --input distances/);
  expect(cli.json('predict alike.json alike.csv --input similarities').rows[0].silhouette).toBeCloseTo(
    2.5 / 4,
    12,
  );
});

test('shards merge into the result of one run, and an incomplete set is refused', () => {
  const command = 'score penguins.csv --labels species --truth island';
  for (const part of [1, 2, 3]) cli.succeed(`${command} --shard ${part}/3 -o part-${part}.json`);
  const [whole, merged] = [
    cli.json(`${command} --exponent 2`),
    cli.json('merge part-3.json part-1.json part-2.json --exponent 2'),
  ];
  expect(largestGap(field(merged, 'probabilities'), field(whole, 'probabilities'))).toBeLessThan(1e-12);
  for (const name of ['id', 'ambiguous', 'farness', 'truth'])
    expect(field(merged, name)).toEqual(field(whole, name));
  expect(cli.refusal('merge part-1.json part-3.json')).toMatch(/Missing shard 2 of 3/);
});
