import {
  ClustercertError,
  type Column,
  createRandom,
  type DataNeeds,
  type Dissimilarity,
  indexRange,
  isMissing,
  quote,
  type Rows,
  type Table,
  toCategorical,
  toTable,
} from '@clustercert/core';
import type { Trial } from '../check.js';
import { madeUpTable } from './made-up.js';

type Needs = DataNeeds & Pick<Dissimilarity, 'auxiliary'>;

const KINDS = {
  numeric: ['numeric'],
  categorical: ['categorical'],
  any: ['numeric', 'categorical', 'mixed'],
} as const;

const FEWEST_ROWS = 10;

function refuse(message: string): never {
  throw new ClustercertError('invalid-data', message);
}

function hasBlank({ size }: Table, column: Column): boolean {
  return indexRange(0, size).some((row) => isMissing(column, row));
}

/** A copy of an author's rows, as core would hand them to the method. */
function conform(data: Rows, { accepts, allowsMissing, auxiliary = [] }: Needs): Table {
  const table = structuredClone(toTable(data));
  if (table.size < FEWEST_ROWS)
    refuse(`The checks need ${FEWEST_ROWS} rows, but the data has ${table.size}.`);
  const columns = table.columns.filter(({ name }) => !auxiliary.includes(name));
  for (const column of columns) {
    if (accepts === 'numeric' && column.kind !== 'numeric')
      refuse(`The method needs numbers, but column ${quote(column.name)} holds categories. Leave it out.`);
    if (!allowsMissing && hasBlank(table, column))
      refuse(`The method needs complete rows, but column ${quote(column.name)} has a blank. Fill it in.`);
  }
  const all = [...table.columns, ...(table.auxiliary ?? [])];
  return {
    ...table,
    columns: accepts === 'categorical' ? columns.map(toCategorical) : columns,
    auxiliary: auxiliary.map(
      (name) =>
        all.find((column) => column.name === name) ??
        refuse(`The method reads column ${quote(name)}. Give the checks data that has it.`),
    ),
  };
}

/** Blanks one cell in every third row, so that any two rows still share a column. */
function withBlanks({ label, input }: Trial<Table>): Trial<Table>[] {
  if (input.columns.length < 3 || input.columns.some((column) => hasBlank(input, column))) return [];
  const table = structuredClone(input);
  for (let row = 1; row < table.size; row += 3) {
    const column = table.columns[((row - 1) / 3) % table.columns.length];
    if (column.kind === 'numeric') column.values[row] = Number.NaN;
    else column.codes[row] = -1;
  }
  return [{ label: `${label} with missing cells`, input: table }];
}

/** Every sort of table that a method's declarations let in. */
export function tableTrials(needs: Needs, data: Rows | undefined): Trial<Table>[] {
  const { accepts = 'any' } = needs;
  if (!Object.hasOwn(KINDS, accepts)) {
    throw new ClustercertError(
      'invalid-plugin',
      `A method accepts numeric, categorical or any, but this one declares ${quote(String(accepts))}.`,
    );
  }
  const complete = data
    ? [{ label: 'the given data', input: conform(data, needs) }]
    : KINDS[accepts].map((kind) => ({ label: `${kind} columns`, input: conform(madeUpTable(kind), needs) }));
  return needs.allowsMissing ? [...complete, ...complete.flatMap(withBlanks)] : complete;
}

/** The same categories under other codes. */
export function withLevelsReversed(table: Table): Table {
  const reverse = (column: Column): Column => {
    if (column.kind === 'numeric') return column;
    const codes = column.codes.map((code) => (code < 0 ? code : column.levels.length - 1 - code));
    return { ...column, levels: column.levels.toReversed(), codes };
  };
  return { ...table, columns: table.columns.map(reverse) };
}

/** The positions below `size`, in an order that is mixed but always the same. */
export function shuffled(size: number): Int32Array {
  const random = createRandom(3);
  const keys = Array.from({ length: size }, () => random.uniform());
  return indexRange(0, size).sort((i, j) => keys[i] - keys[j]);
}
