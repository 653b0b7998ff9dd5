import { counted, type Distances, fromCondensed } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { requireDistinct } from '../table/names.js';
import { readCondensed } from './condensed.js';
import { countTitles, guessLayout, isBareTriangle, type MatrixLayout } from './layout.js';
import { readPairs } from './pairs.js';
import { readPhylip } from './phylip.js';
import { readSquare } from './square.js';

const READERS = { square: readSquare, condensed: readCondensed, phylip: readPhylip, pairs: readPairs };

const PHRASES = {
  condensed: "a condensed matrix, in the order of R's dist",
  phylip: 'a PHYLIP matrix',
  pairs: 'a list of pairs',
};

/** Distances or similarities in any of their layouts. */
export async function readMatrix(grid: Grid, reading: Reading): Promise<Distances> {
  const titles = countTitles(grid, reading);
  if (titles > 0) reading.decide(`${counted(titles, reading.unit)} above the matrix passed over`);
  const rows = grid.sample.slice(titles);
  // Read as a condensed matrix, such a triangle would give every value to the wrong pair.
  if (isBareTriangle(rows)) {
    throw reading.error(
      'invalid-data',
      'the rows form a lower triangle. Make it PHYLIP, with the number of individuals on the first line and a name at the start of each row, or write the whole square.',
    );
  }
  const { layout: given = '' } = reading.options;
  const layout = given in READERS ? (given as MatrixLayout) : guessLayout(rows, grid, reading);
  if (layout !== given && layout !== 'square') reading.decide(PHRASES[layout]);
  const { triangle, ids } = await READERS[layout](grid, titles, reading);
  if (ids?.includes('')) {
    throw reading.error('invalid-data', `the id of individual ${ids.indexOf('') + 1} is blank. Give it one.`);
  }
  if (ids) requireDistinct(ids, `Rename them, or check ${option('header')}.`, reading);
  return { ...fromCondensed(triangle.size, triangle.finish(ids)), ...(ids && { ids }) };
}
