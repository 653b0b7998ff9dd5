import { quote, quoteList, requireMemory } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { Growing } from '../numbers/growing.js';
import { Notation } from '../numbers/notation.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { extent, filled, type HeldRow } from '../rows/row.js';
import { TextCells, textBudget } from '../table/cells.js';
import { isWord } from '../table/header.js';
import { numberAt } from './cell.js';
import type { ReadMatrix } from './rows.js';
import { absentPairs, pairCount, Triangle } from './triangle.js';

/** Counts the pairs that a short list lacks, without the memory that all of them would take. */
function incomplete(codes: Int32Array, ids: readonly string[], reading: Reading): Error {
  const key = (i: number, j: number): number => pairCount(Math.max(i, j)) + Math.min(i, j);
  const keys = new Float64Array(codes.length / 2)
    .map((_, at) => (codes[2 * at] === codes[2 * at + 1] ? -1 : key(codes[2 * at], codes[2 * at + 1])))
    .sort()
    .filter((value, at, sorted) => value >= 0 && value !== sorted[at - 1]);
  let gap = 0;
  while (keys[gap] === gap) gap++;
  const j = Math.floor((1 + Math.sqrt(1 + 8 * gap)) / 2);
  const total = pairCount(ids.length);
  return absentPairs(
    total - keys.length,
    total,
    `(${quote(ids[gap - pairCount(j)])}, ${quote(ids[j])})`,
    reading,
  );
}

/** pandas heads the values of a stacked matrix with 0. The names beside that 0 are then no individuals. */
function isHeader(top: HeldRow, below: readonly HeldRow[], left: number, reading: Reading): boolean {
  const value = top.text(extent(top) - 1);
  if (value !== '0' || below.length === 0) return isWord(value, reading);
  const ids = new Set(below.flatMap((row) => row.cells.slice(left, left + 2)));
  return !top.cells.slice(-3, -1).some((name) => ids.has(name));
}

/** Rows of two ids and a value, perhaps after a column of row names. Individuals are in order of appearance. */
export async function readPairs(grid: Grid, first: number, reading: Reading): Promise<ReadMatrix> {
  const top = grid.sample[first];
  const left = Math.max(extent(top), extent(grid.sample[first + 1] ?? top)) === 4 ? 1 : 0;
  const header =
    reading.options.header ?? grid.header ?? isHeader(top, grid.sample.slice(first + 1), left, reading);
  const start = first + Number(header);
  const notation = new Notation(
    grid.sample.slice(start),
    (column) => column === left + 2,
    grid.delimiter,
    reading,
  );
  const [names, values] = [new TextCells(textBudget(reading)), new Growing(Float64Array)];
  await grid.visit(start, notation.decimal, (row) => {
    if (
      row.width < left + 3 ||
      extent(row) > left + 3 ||
      row.text(left) === '' ||
      row.text(left + 1) === ''
    ) {
      const fault = `a pair needs two ids and a value, but the row has ${quoteList(filled(row))}`;
      const repair = extent(row) > left + 3 ? 'Keep only those three columns, or check' : 'Check';
      throw reading.error(
        'invalid-data',
        `${fault}. ${repair} ${option('layout')} and ${option('delimiter')}.`,
        row.line,
      );
    }
    if (values.length % 2 ** 16 === 0) {
      requireMemory(
        values.length * 16,
        reading.context,
        reading.locate('the pairs so far'),
        'Give them as a matrix',
      );
    }
    names.add(row.text(left), row.line);
    names.add(row.text(left + 1), row.line);
    values.push(numberAt(row, left + 2, notation));
  });
  const [codes, ids] = [names.codes.trimmed(), names.levels];
  if (values.length < pairCount(ids.length)) throw incomplete(codes, ids, reading);
  // A lower triangle starts (b, a), (c, a), and so meets its second individual first.
  const swap = codes[1] === 1 && codes[2] === 2 && codes[3] === 1;
  const position = (code: number): number => (swap && code < 2 ? 1 - code : code);
  const triangle = new Triangle(ids.length, reading);
  const given = values.trimmed();
  for (let at = 0; at < given.length; at++)
    triangle.set(position(codes[2 * at]), position(codes[2 * at + 1]), given[at]);
  return { triangle, ids: ids.map((_, at) => ids[position(at)]) };
}
