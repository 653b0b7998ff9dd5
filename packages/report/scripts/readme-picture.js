// Draws the README's picture, docs/public/iris.svg, with the built packages: `npm run picture`.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { assess } from '@clustercert/core';
import { chord } from '@clustercert/distances';
import { hierarchical } from '@clustercert/partitioners';
import { silhouette } from '@clustercert/scorers';
import { mapPlot, membershipPlot, toSvg } from '../dist/index.js';

const [, ...flowers] = readFileSync(new URL('../../fixtures/data/iris.csv', import.meta.url), 'utf8')
  .trim()
  .split('\n')
  .map((line) => line.split(','));
const result = await assess(
  flowers.map((cells) => cells.slice(0, 4).map(Number)),
  {
    dissimilarity: chord(),
    partitioner: hierarchical({ linkage: 'ward.D' }),
    k: 3,
    scorer: silhouette(),
    truth: flowers.map((cells) => cells[4]),
    targetRate: 0.1,
  },
);

const folder = new URL('../../../docs/public/', import.meta.url);
mkdirSync(folder, { recursive: true });
const figures = [await mapPlot(result), membershipPlot(result)];
writeFileSync(new URL('iris.svg', folder), await toSvg(figures, { width: 470, height: 390, theme: 'auto' }));
