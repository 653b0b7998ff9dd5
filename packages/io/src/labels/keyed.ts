import { counted, quoteList, rowId } from '@clustercert/core';
import type { LabelOptions } from '../options.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import type { HeldRow } from '../rows/row.js';
import { sampleBody, visitBody } from '../table/body.js';
import { TextCells, textBudget } from '../table/cells.js';
import { columnNames, findFrame } from '../table/frame.js';
import { guessHeader } from '../table/header.js';
import { findColumn, namesId, namesRowNames, requireDistinct, suggestsId } from '../table/names.js';
import { findIds, findLabels, type Positions } from './columns.js';
import { wrongCount } from './list.js';

function join(
  ids: readonly string[],
  labels: readonly string[],
  known: Positions,
  options: LabelOptions,
  reading: Reading,
): string[] {
  requireDistinct(ids, 'Keep one row for each.', reading);
  const joined = new Array<string | undefined>(options.size).fill(undefined);
  const strangers: string[] = [];
  for (const [at, id] of ids.entries()) {
    // Systems differ in whether an accent is part of its letter or follows it.
    const position = known.get(id) ?? known.get(id.normalize('NFC')) ?? known.get(id.normalize('NFD'));
    if (position === undefined || joined[position] !== undefined) strangers.push(id);
    else joined[position] = labels[at];
  }
  const absent = options.partial
    ? []
    : [...joined.keys()].filter((at) => joined[at] === undefined).map((at) => rowId(options, at));
  if (strangers.length + absent.length === 0) return joined.map((label) => label ?? '');
  const faults = [
    ...(absent.length > 0 ? [`the file lacks ${counted(absent.length, 'id')} (${quoteList(absent)})`] : []),
    ...(strangers.length > 0
      ? [`the data lacks ${counted(strangers.length, 'id')} (${quoteList(strangers)})`]
      : []),
  ];
  const repair = options.ids
    ? 'Ids are compared as text, so 007 is not 7.'
    : 'The data has no column of ids, so its ids count from 1. Name one with --id.';
  throw reading.error('invalid-data', `ids must match the data's, but ${faults.join(', and ')}. ${repair}`);
}

/** Labels from a table: joined by id, or by position when it has none. */
export async function readKeyed(grid: Grid, options: LabelOptions, reading: Reading): Promise<string[]> {
  const known = new Map<string, number>();
  for (let at = 0; at < options.size; at++) known.set(rowId(options, at), at);
  const [across, values, ...more] = grid.sample;
  // A JSON object from id to label, or a named vector, runs across the file.
  if (
    values?.width === across.width &&
    more.length === 0 &&
    across.width > 2 &&
    across.cells.every((key) => known.has(key))
  ) {
    reading.decide('labels joined by id');
    return join(across.cells, values.cells, known, options, reading);
  }
  const isHeader = (top: HeldRow, below: readonly HeldRow[]): boolean => {
    if (top.cells.some((cell) => cell === options.column || cell === options.id)) return true;
    if (known.has(top.text(0))) return false;
    if (!below.some((row) => known.has(row.text(0)))) return guessHeader(top, below, reading);
    // The first cell is a name or an unmatched id. Below a name, the rest of the row does not come again.
    const recurs = top.cells.some((cell, at) => below.some((row) => row.text(at) === cell));
    return !recurs || namesRowNames(top.text(0)) || namesId(top.text(0)) || suggestsId(top.text(0));
  };
  const frame = findFrame(grid, isHeader, reading);
  const names = columnNames(frame);
  const given = options.column === undefined ? undefined : findColumn(names, options.column, '', reading);
  const { id } = options;
  const guessIds = (): number | undefined =>
    findIds(sampleBody(grid, frame), frame, given, known, !options.ids);
  const idColumn =
    id === undefined ? guessIds() : id === false ? undefined : findColumn(names, id, '--id', reading);
  const labelColumn = given ?? findLabels(names, frame, idColumn, reading);
  const spend = textBudget(reading);
  const [ids, labels] = [new TextCells(spend), new TextCells(spend)];
  const count = await visitBody(grid, frame, { rowBytes: 8 }, reading, (row) => {
    if (idColumn !== undefined) ids.add(row.text(idColumn), row.line);
    labels.add(row.text(labelColumn), row.line);
  });
  reading.decide(idColumn === undefined ? 'labels joined by position' : 'labels joined by id');
  if (idColumn !== undefined) {
    const keys = ids.texts();
    const joined = join(keys, labels.texts(), known, options, reading);
    const renumbered =
      frame.header?.[idColumn] === '' && keys.every((key, row) => Number(key) === Number(keys[0]) + row);
    if (renumbered && count === options.size && keys.some((key, row) => key !== rowId(options, row))) {
      reading.warn(
        "the row numbers were joined to the data's ids, which are in another order. If the labels go by position, save them without row numbers.",
      );
    }
    return joined;
  }
  if (count !== options.size) {
    const mends = !frame.header && count === options.size + 1;
    throw wrongCount(
      count,
      options.size,
      reading,
      mends ? ' If the first row is a header, give --header.' : '',
    );
  }
  return labels.texts();
}
