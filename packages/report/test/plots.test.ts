import { readFileSync } from 'node:fs';
import { DOMParser } from 'linkedom';
import { expect, test } from 'vitest';
import { colorOf, shapeOf } from '../src/figures/palette.js';
import {
  assessmentReport,
  certaintyPlot,
  disagreementPlot,
  mapPlot,
  membershipPlot,
  methodsPlot,
  overlapPlot,
  ratesPlot,
  reliabilityPlot,
  toSvg,
} from '../src/index.js';
import { assessGiven, assessIris, compareIris } from './examples.js';

const parse = async (figures, options) =>
  new DOMParser().parseFromString(await toSvg(figures, options), 'image/svg+xml');
const texts = (svg) => [...svg.querySelectorAll('text')].map((text) => text.textContent);
const number = (element, name) => Number(element.getAttribute(name));
const fourPoints = () => assessGiven([[0], [1], [5], [7]], ['A', 'A', 'B', 'B']);

test('the map of iris has 150 points, 8 rings for ambiguous rows and 8 crosses for misclassified ones', async () => {
  const layers = [...(await parse(await mapPlot(await assessIris()))).querySelectorAll('[aria-label=dot]')];
  expect(layers.slice(0, 3).map((layer) => layer.children.length)).toEqual([150, 8, 8]);
});

test("bars stand on the row's own cluster, from the most certain to the least", async () => {
  const svg = await parse(membershipPlot(await fourPoints()));
  const heights = (cluster) =>
    [...svg.querySelectorAll(`[aria-label=rect][fill="${colorOf(cluster)}"] rect`)].map((bar) =>
      number(bar, 'height'),
    );
  const [first, second] = [heights(0), heights(1)];
  // With two clusters, certainty is (1 + silhouette) / 2.
  const expected = [11 / 12, 9 / 10, 1 - 11 / 13, 1 - 7 / 9];
  expect(first.map((height, at) => height / (height + second[at]))).toEqual(
    expected.map((share) => expect.closeTo(share, 9)),
  );
});

test('a row with a count of 3 has three times the bars', async () => {
  const result = await assessGiven([[0], [1], [5], [7]], ['A', 'A', 'B', 'B'], { counts: [3, 1, 2, 2] });
  const svg = await parse(membershipPlot(result));
  const bars = [...svg.querySelectorAll(`[aria-label=rect][fill="${colorOf(0)}"] rect`)].slice(0, 200);
  expect(bars.filter((bar) => number(bar, 'height') === number(bars[0], 'height'))).toHaveLength(150);
});

test('the heat map has the mean probability that each cluster gives to each, in percent', async () => {
  const figure = overlapPlot(await fourPoints());
  // A's certainties are 11/12 and 9/10, and B's are 7/9 and 11/13.
  expect(texts(await parse(figure)).slice(1, 5)).toEqual(['91', '9', '19', '81']);
  expect(figure.caption).toContain('give each other 14.0%');
});

test('each plot names its numbers in its own legend, without a browser', async () => {
  const [result, comparison] = [await assessIris(), await compareIris()];
  for (const [figure, label] of [
    [certaintyPlot(result), 'Threshold 0.478'],
    [ratesPlot(result), 'Soft misclassification 10.0%'],
    [reliabilityPlot(result), 'Perfectly calibrated'],
    [methodsPlot(comparison), 'fanny'],
    [disagreementPlot(comparison), comparison.disagreements[0].id],
  ]) {
    expect(texts(await parse(figure))).toEqual(expect.arrayContaining([figure.title, label]));
  }
});

test('several figures stand side by side at the size asked for', async () => {
  const result = await fourPoints();
  const { documentElement: svg } = await parse([certaintyPlot(result), ratesPlot(result)], {
    width: 300,
    height: 200,
  });
  expect(
    [...svg.querySelectorAll('svg')].map((plot) => [number(plot, 'width'), number(plot, 'height')]),
  ).toEqual([
    [300, 200],
    [300, 200],
  ]);
  expect(number(svg, 'width')).toBe(680);
});

test('a reliability plot without true groups, or an unknown theme, is refused', async () => {
  const result = await fourPoints();
  expect(() => reliabilityPlot(result)).toThrow(/needs true groups/);
  await expect(toSvg(certaintyPlot(result), { theme: 'sepia' })).rejects.toMatchObject({
    code: 'invalid-option',
  });
});

test('forty clusters all differ in colour or shape, and neighbours differ in both', () => {
  const positions = [...Array(40).keys()];
  expect(new Set(positions.map((at) => colorOf(at) + shapeOf(at))).size).toBe(40);
  expect(
    positions.filter((at) => colorOf(at) === colorOf(at + 1) || shapeOf(at) === shapeOf(at + 1)),
  ).toEqual([]);
});

test('a report is the same every time, and keeps the licences of the libraries in it', async () => {
  const html = await assessmentReport(await fourPoints());
  expect(await assessmentReport(await fourPoints())).toBe(html);
  for (const library of ['@observablehq/plot', 'preact']) {
    expect(html).toContain(
      readFileSync(new URL(`../node_modules/${library}/LICENSE`, import.meta.url), 'utf8').trim(),
    );
  }
});
