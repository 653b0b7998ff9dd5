import { counted, requireMemory } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { Notation } from '../numbers/notation.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { extent } from '../rows/row.js';
import { isWord } from '../table/header.js';
import { numberAt } from './cell.js';
import { isNumberedVector } from './layout.js';
import { Pile } from './pile.js';
import type { ReadMatrix } from './rows.js';
import { pairCount, Triangle } from './triangle.js';

/** The memory limit is checked once in this many values. */
const CHECKED_EVERY = 2 ** 16;

/** Every pair in the order of R's `dist` and SciPy's `pdist`, on any number of lines. */
export async function readCondensed(grid: Grid, first: number, reading: Reading): Promise<ReadMatrix> {
  const top = grid.sample[first].text(0);
  const left = Number(isNumberedVector(grid.sample.slice(first)));
  const header = reading.options.header ?? (left > 0 || isWord(top, reading));
  const start = first + Number(header);
  const notation = new Notation(grid.sample.slice(start), () => true, grid.delimiter, reading);
  const pile = new Pile();
  await grid.visit(start, notation.decimal, (row) => {
    for (let column = left, width = Math.max(extent(row), Math.min(1, row.width)); column < width; column++) {
      if (pile.length % CHECKED_EVERY === 0) {
        requireMemory(
          pile.length * 8,
          reading.context,
          reading.locate('the distances so far'),
          'Give the table that they came from',
        );
      }
      pile.push(numberAt(row, column, notation));
    }
  });
  const count = pile.length;
  const size = Math.floor((1 + Math.sqrt(1 + 8 * count)) / 2);
  if (pairCount(size) !== count) {
    const repair =
      !header && top === '0' && count === pairCount(size) + 1
        ? `If the first 0 is a header, as pandas writes it, give ${option('header', true)}.`
        : `Check ${option('input')} and ${option('layout')}.`;
    throw reading.error(
      'invalid-data',
      `a condensed matrix has a value for each pair, such as ${pairCount(size)} for ${counted(size, 'individual')} or ${pairCount(size + 1)} for ${size + 1}, but this has ${count}. ${repair}`,
    );
  }
  return { triangle: new Triangle(size, reading, pile.drain()) };
}
