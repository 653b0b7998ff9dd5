import { counted, type Distances, fromCondensed } from '@clustercert/core';
import { looksNumeric } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { extent, type HeldRow } from '../rows/row.js';
import { isWord } from '../table/header.js';
import { requireDistinct } from '../table/names.js';
import { readCondensed } from './condensed.js';
import { readPairs } from './pairs.js';
import { readPhylip } from './phylip.js';
import { readSquare } from './square.js';

const READERS = { square: readSquare, condensed: readCondensed, phylip: readPhylip, pairs: readPairs };

const PHRASES = {
  condensed: "a condensed matrix, in the order of R's dist",
  phylip: 'a PHYLIP matrix',
  pairs: 'a list of pairs',
};

/** Three cells a row is a list of pairs, or else a matrix of two or three individuals. */
function isPairList(rows: readonly HeldRow[], reading: Reading): boolean {
  const width = extent(rows[rows.length - 1]);
  if (rows.some((row) => row.width < 3 || extent(row) > 4)) return false;
  if (width === 4) return rows.length > 5 && (rows[0].text(0) === '' || rows[0].width === 3);
  if (rows.some((row) => extent(row) > 3)) return false;
  if (rows.length > 4 || isWord(rows[rows.length - 1].text(1), reading)) return true;
  const body = rows.filter((row) => looksNumeric(row.text(2))).map((row) => row.cells.slice(0, 2).sort());
  const distinct = new Set(body.filter(([a, b]) => a !== b).map(String)).size === body.length;
  return (
    body.length > 2 &&
    distinct &&
    new Set(body.flat()).size <= body.length &&
    body.flat().every((id) => /^\d+$/.test(id))
  );
}

function guessLayout(rows: readonly HeldRow[], grid: Grid, reading: Reading): keyof typeof READERS {
  const counts = /^\d+$/.test(rows[0].text(0)) && extent(rows[0]) === 1;
  if (counts && rows.length > 1 && isWord(rows[1].text(0), reading) && !grid.vector) return 'phylip';
  if (rows.length === 1 && extent(rows[0]) === 3 && isWord(rows[0].text(1), reading)) return 'pairs';
  if (grid.vector || rows.length === 1 || rows.every((row) => extent(row) <= 1)) return 'condensed';
  if (grid.header === false && !isWord(rows[0].text(0), reading) && rows.length <= 3) return 'square';
  if (counts && (rows[0].width === 1 || Number(rows[0].text(0)) > 1)) return 'phylip';
  return isPairList(rows, reading) ? 'pairs' : 'square';
}

/** Distances or similarities in any of their layouts. */
export async function readMatrix(grid: Grid, reading: Reading): Promise<Distances> {
  const { sample } = grid;
  const { layout: given, skipRows } = reading.options;
  const isTitle = (row: HeldRow): boolean =>
    (/^#(?:\s|$)/.test(row.text(0)) && row.width !== sample[sample.length - 1].width) ||
    (extent(row) === 1 &&
      isWord(row.text(0), reading) &&
      row.text(0) !== '' &&
      (row.width === 1 || /\s/.test(row.text(0))));
  const first =
    skipRows === undefined && grid.header === undefined
      ? Math.max(
          0,
          sample.findIndex((row) => !isTitle(row)),
        )
      : 0;
  if (first > 0) reading.decide(`${counted(first, reading.unit)} above the matrix passed over`);
  const named = given !== undefined && given in READERS;
  const layout = named ? (given as keyof typeof READERS) : guessLayout(sample.slice(first), grid, reading);
  if (!named && layout !== 'square') reading.decide(PHRASES[layout]);
  const { triangle, ids } = await READERS[layout](grid, first, reading);
  if (ids?.includes(''))
    throw reading.error('invalid-data', `the id of individual ${ids.indexOf('') + 1} is blank. Give it one.`);
  if (ids) requireDistinct(ids, 'Rename them, or check --header.', reading);
  return { ...fromCondensed(triangle.size, triangle.finish(ids)), ...(ids && { ids }) };
}
