import { type Column, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { readGroups } from '../labels/groups.js';
import type { ColumnDescription, Dataset, Embedding, MissingMark, TableDescription } from '../options.js';
import { type Reading, USUAL_MARKS } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { findMarks } from './categories.js';
import { TextCells } from './cells.js';
import { declaresLevels, type Gathered, gather } from './gather.js';
import { findIdColumn, rowNameColumns, toIds } from './ids.js';
import { columnTyper } from './kinds.js';
import { repeatedName } from './names.js';
import { reshape } from './reshape.js';
import { isReserved, isUnclaimed, isWanted, SINGLE_ROLES } from './roles.js';
import { refuseMatrix, warnOfAllocations, warnOfOddFeature } from './suspicions.js';
import { refuseTotals } from './totals.js';

/** The positions of the columns that go into the table, in the table's order. */
function wantedColumns(gathered: Gathered, idColumn: number | undefined): number[] {
  const { names, roles } = gathered;
  const rowNames = rowNameColumns(gathered);
  const order = new Set([...(roles.chosen ?? names.keys()), ...roles.auxiliary]);
  return [...order].filter((at) => isWanted(roles, at) && at !== idColumn && !rowNames.includes(at));
}

async function buildColumns(
  gathered: Gathered,
  idColumn: number | undefined,
  reading: Reading,
): Promise<Column[]> {
  const { names, header, roles } = gathered;
  const columns = new Map<string, Column>();
  const wanted = wantedColumns(gathered, idColumn);
  const typeColumn = await columnTyper(gathered, wanted, reading);
  for (const at of wanted) {
    const { kind, column, problem } = typeColumn(at);
    if (!column) throw problem;
    if (kind === 'empty' && isUnclaimed(roles, at) && !(header?.[at] && reading.options.missing === 'zero')) {
      if (header?.[at]) reading.warn(`column ${quote(names[at])} has no values, and was left out.`);
      continue;
    }
    if (columns.has(column.name)) throw repeatedName(column.name, reading);
    warnOfOddFeature(column, !isUnclaimed(roles, at), reading);
    columns.set(column.name, column);
  }
  if (columns.size > 0) return [...columns.values()];
  throw reading.error(
    'invalid-data',
    `no column is left as a feature, since ids, labels and true groups never are. Check ${option('columns')}, ${option('exclude')} and ${option('delimiter')}.`,
  );
}

/** Tells of the columns that are no features though no option said so. */
function noteLeftOut(gathered: Gathered, idColumn: number | undefined, reading: Reading): void {
  const { size, names, facts, cells, roles } = gathered;
  for (const at of rowNameColumns(gathered)) {
    if (at === idColumn || !isWanted(roles, at)) continue;
    const { levels } = cells[at] as TextCells;
    if (levels.length === size) reading.decide(`column ${quote(names[at])} left out as row names`);
    else if (levels.some(Boolean)) {
      reading.warn(
        `column ${quote(names[at])} was taken for row names and left out, though its values repeat. If it is a feature, name it in the header. If not, give ${option('exclude', [names[at]])}.`,
      );
    }
  }
  for (const [at, { role }] of facts.entries()) {
    if (role === 'class' && !isReserved(roles, at) && !isWanted(roles, at)) {
      reading.decide(`column ${quote(names[at])} is the file's class, so it is not a feature`);
    }
  }
}

/** The missing marks in the features, the labels and the true groups. */
function missingMarks(gathered: Gathered, columns: readonly Column[], reading: Reading): MissingMark[] {
  const { names, roles } = gathered;
  const features = new Set(columns.map(({ name }) => name));
  return gathered.cells.flatMap((cells, at) => {
    const column = roles.respelled.get(at) ?? names[at];
    if (!cells || !(features.has(column) || at === roles.labels || at === roles.truth)) return [];
    if (cells instanceof TextCells) return findMarks(column, cells, reading, declaresLevels(gathered, at));
    return [...(cells.marks ?? [])].flatMap(([mark, count]) =>
      USUAL_MARKS.has(mark) ? { column, mark, count, missing: true } : [],
    );
  });
}

/** The file's map, less the points of any rows that were left out at its end. */
function alignEmbedding({ embedding }: Grid, { size, reshaped }: Gathered): Embedding | undefined {
  if (!embedding || reshaped || embedding.x.length < size) return undefined;
  return { ...embedding, x: embedding.x.subarray(0, size), y: embedding.y.subarray(0, size) };
}

export async function readTable(grid: Grid, given: Reading): Promise<Dataset> {
  const guessed = given.options.input === undefined;
  if (grid.vector && guessed) {
    throw given.error(
      'ambiguous-input',
      `the array has one dimension. Give ${option('input', 'distances')} for a condensed matrix, ${option('input', 'table')} for one feature, or pass labels with ${option('labelsFile')}.`,
    );
  }
  const { records, reading } = await reshape(grid, given);
  const gathered = await gather(records, reading);
  const { size, names, header, cells, roles, extras, reshaped } = gathered;
  const idColumn = await findIdColumn(gathered, reading);
  const columns = await buildColumns(gathered, idColumn, reading);
  refuseTotals(gathered, { size, columns }, reading);
  if (guessed && !roles.chosen) refuseMatrix({ size, columns }, reading);
  if (guessed) warnOfAllocations(reading);
  noteLeftOut(gathered, idColumn, reading);
  const groups = (at: number): (string | null)[] =>
    readGroups(names[at], cells[at] as TextCells, reading, declaresLevels(gathered, at));
  const ids =
    idColumn === undefined
      ? undefined
      : toIds(names[idColumn], cells[idColumn] as TextCells, reading, reshaped);
  const marks = missingMarks(gathered, columns, reading);
  const choices = [...gathered.converted.values()].flatMap(({ choice }) => choice ?? []);
  const embedding = alignEmbedding(grid, gathered);
  return {
    input: 'table',
    data: { size, columns, ...(ids && { ids }) },
    ...(idColumn !== undefined &&
      !reading.options.transpose && { idColumn: header?.[idColumn] ?? names[idColumn] }),
    ...(roles.labels !== undefined && { labels: groups(roles.labels), labelsColumn: names[roles.labels] }),
    ...(roles.truth !== undefined && { truth: groups(roles.truth), truthColumn: names[roles.truth] }),
    ...extras,
    ...(extras.keys && { keys: extras.keys.filter(({ name }) => name !== names[idColumn ?? -1]) }),
    ...(marks.length > 0 && { marks }),
    ...(choices.length > 0 && { choices }),
    ...(embedding && { embedding }),
    ...reading.notes,
  };
}

export async function describeTable(grid: Grid, given: Reading): Promise<TableDescription> {
  const { records, reading } = await reshape(grid, given);
  const gathered = await gather(records, reading);
  const { size, names, roles } = gathered;
  const idColumn = await findIdColumn(gathered, reading);
  const wanted = new Set(wantedColumns(gathered, idColumn));
  const typeColumn = await columnTyper(gathered, [...names.keys()], reading);
  const columns = names.map((name, at): ColumnDescription => {
    const { kind, problem } = typeColumn(at);
    if (at === idColumn) return { name, kind: 'text', role: 'id' };
    const role = SINGLE_ROLES.find((single) => roles[single] === at);
    if (role) return { name, kind, role };
    if (problem) return { name, kind, role: 'excluded', problem: problem.message };
    return {
      name,
      kind,
      role:
        wanted.has(at) && (kind !== 'empty' || reading.options.missing === 'zero') ? 'feature' : 'excluded',
    };
  });
  return { size, columns, ...(grid.matrices && { matrices: grid.matrices }), ...reading.notes };
}
