import { assessShard, createModel, merge, predict } from '@clustercert/core';
import { cooccurrence, distanceMatrix, euclidean, gower, smd } from '@clustercert/distances';
import { largestGap, records } from '@clustercert/fixtures';
import { pca } from '@clustercert/ordination';
import { silhouette } from '@clustercert/scorers';
import { expect, test } from 'vitest';
import { assessmentReport } from '../src/index.js';
import { assessmentView } from '../src/view/assessment.js';
import { assessGiven, assessIris, blobs, iris, species } from './examples.js';

const AABB = ['A', 'A', 'B', 'B'];
const line = [[0], [1], [5], [7]];
const halves = (rows) => rows.map((_, row) => row % 2);

/** The map's axes and coordinates, from a result that must also give a whole report. */
async function mapOf(pending) {
  const result = await pending;
  const [markup] = (await assessmentReport(result)).split('<script');
  expect(markup).not.toMatch(/NaN|undefined|Infinity|⚠/);
  const { map, rows } = await assessmentView(result, []);
  return { axes: [map.xLabel, map.yLabel], description: map.description, x: rows.x, y: rows.y };
}

test("numbers are mapped by principal components, with the shares and scores of R's prcomp", async () => {
  const { axes, x, y } = await mapOf(assessIris());
  expect(axes).toEqual(['PC1 (92.5%)', 'PC2 (5.3%)']);
  expect(largestGap([x[0], y[0]].map(Math.abs), [2.684126, 0.319397])).toBeLessThan(1e-6);
});

test('complete categories are mapped by multiple correspondence analysis', async () => {
  const votes = records('votes-60.csv', ['party']);
  const { axes } = await mapOf(assessGiven(votes, halves(votes), { dissimilarity: smd() }));
  expect(axes).toEqual([expect.stringMatching(/^MC1/), expect.stringMatching(/^MC2/)]);
});

test('a reduced run is mapped on its own axes', async () => {
  const { axes, description } = await mapOf(
    assessGiven(iris, species, { scale: true, reduce: pca({ dimensions: 3 }) }),
  );
  expect(axes).toEqual(['PC1 (73.0%)', 'PC2 (22.9%)']);
  expect(description).toContain('first two of the 3 axes');
});

test.for([
  ['mixed columns', records('penguins.csv', ['species']).slice(0, 40), gower()],
  ['categories with blanks', records('votes.csv', ['party']).slice(0, 40), smd()],
  [
    'sweeps, whose numbers are only labels,',
    [
      [1, 1, 4],
      [1, 2, 4],
      [2, 2, 3],
      [3, 1, 3],
    ],
    cooccurrence(),
  ],
])('%s are mapped by principal coordinates', async ([, rows, dissimilarity]) => {
  expect((await mapOf(assessGiven(rows, halves(rows), { dissimilarity }))).axes).toEqual([
    'Coordinate 1',
    'Coordinate 2',
  ]);
});

test('the matrix of a 3 by 4 rectangle is mapped as that rectangle', async () => {
  const { x, y } = await mapOf(
    assessGiven(distanceMatrix([3, 4, 5, 5, 4, 3]), AABB, { dissimilarity: undefined }),
  );
  expect(
    largestGap(
      [x, y].map((axis) => axis.map(Math.abs)),
      [Array(4).fill(2), Array(4).fill(1.5)],
    ),
  ).toBeLessThan(1e-9);
});

test('principal coordinates are found for a bounded number of rows', async () => {
  const { rows, labels } = blobs(2000, 3);
  const view = await assessmentView(await assessGiven(rows, labels, { dissimilarity: gower() }), []);
  expect(view.rows.id).toHaveLength(2000);
  expect(view.rows.x.filter((x) => x !== null).length).toBeLessThanOrEqual(1200);
});

test('one column, points on a line and identical rows are drawn against certainty', async () => {
  expect(await mapOf(assessGiven(line, AABB))).toMatchObject({ axes: ['V1', null], x: [0, 1, 5, 7] });
  for (const rows of [line.map(([value]) => [value, 2 * value]), Array(4).fill([4, 4])]) {
    expect((await mapOf(assessGiven(rows, AABB))).axes).toEqual(['Coordinate 1', null]);
  }
});

test('an embedding places each row by its position in the input, and must cover every scored row', async () => {
  const result = await assessGiven([[0], [null], [1], [5], [7]], ['A', 'A', 'A', 'B', 'B'], {
    missing: 'skip',
  });
  const embedding = { name: 'UMAP', x: [10, Number.NaN, 30, 40, 50], y: [1, 2, 3, 4, 5] };
  const { map, rows } = await assessmentView(result, [], { embedding });
  expect([map.xLabel, rows.x, rows.y]).toEqual(['UMAP 1', [10, null, 30, 40, 50], [1, null, 3, 4, 5]]);
  for (const x of [
    [10, 30, 40, 50],
    [Number.NaN, 2, 3, 4, 5],
  ]) {
    await expect(assessmentReport(result, { embedding: { ...embedding, x } })).rejects.toThrow(
      /each of the 5 rows/,
    );
  }
});

test('a row of the table that the map leaves out still has a place to be marked at', async () => {
  const { rows, labels } = blobs(4000, 3);
  const view = await assessmentView(await assessGiven(rows, labels, { sample: 10 }), []);
  expect(view.rows.drawn.filter(Boolean).length).toBeLessThanOrEqual(3000);
  expect(view.rows.x).not.toContain(null);
});

test('merged shards, which hold no data, are placed by mean distances, and the caption says so', async () => {
  const options = { dissimilarity: euclidean(), scorer: silhouette(), labels: AABB };
  const shards = await Promise.all(
    [1, 2].map((index) => assessShard(line, { ...options, shard: { index, count: 2 } })),
  );
  expect(await mapOf(merge(shards))).toMatchObject({
    x: [1, 1, 2, 2],
    y: [6, 5, 4.5, 6.5],
    description: expect.stringContaining('mean distances'),
  });
});

test('a prediction is mapped by its own columns, or by mean distances if it is a single row', async () => {
  const model = createModel(await assessIris());
  expect((await mapOf(predict(model, iris.slice(40, 60)))).axes[0]).toMatch(/^PC1/);
  expect((await mapOf(predict(model, iris.slice(0, 1)))).axes[0]).toMatch(/^Mean distance/);
});
