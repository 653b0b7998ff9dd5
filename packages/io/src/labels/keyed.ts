import { quote, rowId } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { LabelOptions } from '../options.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import type { HeldRow } from '../rows/row.js';
import { textBudget } from '../table/budget.js';
import { TextCells } from '../table/cells.js';
import { findFrame } from '../table/frame.js';
import { declaresLevels } from '../table/gather.js';
import { guessHeader } from '../table/header.js';
import { ColumnLookup } from '../table/lookup.js';
import { namesId, namesRowNames, suggestsId } from '../table/names.js';
import { framedRecords, type Records } from '../table/records.js';
import { fold } from '../table/spelling.js';
import { findIds, findLabels, findSharedKey } from './columns.js';
import { joinKeys, type Keys } from './join.js';
import { type LabelCells, wrongCount } from './list.js';
import { reorder, sharedCells, sharedColumns } from './shared.js';

/** The file's column of keys, the data's keys that it is joined to, and their name unless they are the ids. */
interface Link {
  readonly at: number;
  readonly keys: Keys;
  readonly name?: string;
}

function findLink(
  records: Records,
  labels: number | undefined,
  ids: Keys,
  options: LabelOptions,
  reading: Reading,
): Link | undefined {
  const { id, dataset } = options;
  if (id === false) return undefined;
  const { names, header, sample } = records;
  const known = new Set(ids.cells);
  const free = [...names.keys()].filter((at) => at !== labels);
  const namesake = free.find(
    (at) => dataset?.idColumn && header && fold(header[at]) === fold(dataset.idColumn),
  );
  const given = id === undefined ? undefined : new ColumnLookup(names, reading).one(id);
  const at = given ?? namesake ?? findIds(records, labels, known, ids.counted ?? false);
  // Row numbers match whether or not the rows do, so a real key comes before them.
  const real = at !== undefined && !ids.counted && (dataset?.idColumn !== '' || !/^\d+$/.test(ids.cells[0]));
  if (real && (at === namesake || sample.some((row) => known.has(row.text(at))))) return { at, keys: ids };
  const shared = findSharedKey(records, given === undefined ? free : [given], dataset?.keys ?? []);
  if (shared) return { at: shared.at, keys: shared.key, name: shared.key.name };
  return at === undefined ? undefined : { at, keys: ids };
}

/** Labels from a table: joined by id or by a key that the data has too, or by position when there is neither. */
export async function readKeyed(grid: Grid, options: LabelOptions, reading: Reading): Promise<LabelCells> {
  const { size, column } = options;
  const ours = {
    cells: Array.from({ length: size }, (_, row) => rowId(options, row)),
    counted: !options.ids,
  };
  const known = new Set(ours.cells);
  const [across, values, ...more] = grid.sample;
  // A JSON object from id to label, or a named vector, runs across the file.
  const oneRow = values?.width === across.width && more.length === 0 && across.width > 2;
  if (oneRow && across.cells.filter((key) => known.has(key)).length * 2 > Math.min(across.width + 1, size)) {
    reading.decide('labels joined by id');
    const partners = joinKeys(ours, across.cells, options, reading);
    return { cells: Array.from(partners, (at) => values.text(at)), lines: new Array(size).fill(values.line) };
  }
  const isHeader = (top: HeldRow, below: readonly HeldRow[]): boolean => {
    if (top.cells.some((cell) => cell === column || cell === options.id)) return true;
    if (known.has(top.text(0))) return false;
    if (!below.some((row) => known.has(row.text(0)))) return guessHeader(top, below, reading);
    // The first cell is a name or an unmatched id. Below a name, the rest of the row does not come again.
    const recurs = top.cells.some((cell, at) => below.some((row) => row.text(at) === cell));
    return !recurs || namesRowNames(top.text(0)) || namesId(top.text(0)) || suggestsId(top.text(0));
  };
  const records = await framedRecords(grid, findFrame(grid, isHeader, reading), reading);
  const given = column === undefined ? undefined : new ColumnLookup(records.names, reading).one(column);
  const link = findLink(records, given, ours, options, reading);
  const labelColumn = given ?? findLabels(records, link?.at, reading);
  const spend = textBudget(reading);
  const [ids, labels, lines] = [new TextCells(spend), new TextCells(spend), [] as number[]];
  const shared = link || options.id === false ? [] : sharedColumns(records, labelColumn, options.dataset);
  const contents: string[] = [];
  const count = await records.visit({ rowBytes: 8 }, (row) => {
    if (link) ids.add(row.text(link.at), row.line);
    if (shared.length > 0 && contents.length < size) contents.push(sharedCells(row, shared, reading));
    labels.add(row.text(labelColumn), row.line);
    lines.push(row.line);
  });
  const found = { name: records.names[labelColumn], declared: declaresLevels(records, labelColumn) };
  const cells = labels.texts();
  if (!link) {
    const order = count === size ? reorder(shared, contents, cells, reading) : undefined;
    if (order) return { ...found, cells: order.map((at) => cells[at]), lines: order.map((at) => lines[at]) };
    reading.decide('labels joined by position');
    if (count === size) return { ...found, cells, lines };
    const mends = !records.header && count === size + 1;
    throw wrongCount(
      count,
      size,
      reading,
      mends ? ` If the first row is a header, give ${option('header', true)}.` : '',
    );
  }
  reading.decide(
    link.name === undefined ? 'labels joined by id' : `labels joined on column ${quote(link.name)}`,
  );
  const keys = ids.texts();
  const partners = joinKeys(link.keys, keys, options, reading);
  const renumbered =
    records.header?.[link.at] === '' && keys.every((key, row) => Number(key) === Number(keys[0]) + row);
  if (renumbered && count === size && partners.some((at, row) => at !== row)) {
    reading.warn(
      "the row numbers were joined to the data's ids, which are in another order. If the labels go by position, save them without row numbers.",
    );
  }
  return {
    ...found,
    cells: Array.from(partners, (at) => cells[at] ?? ''),
    lines: Array.from(partners, (at) => lines[at]),
  };
}
