import { quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { Notation } from '../numbers/notation.js';
import { parseNumber, readsTwoWays } from '../numbers/parse.js';
import type { Reading } from '../reading.js';
import type { Grid } from '../rows/grid.js';
import { detach } from '../rows/row.js';
import { blankColumn, type HeldColumn, heldRows, needsText, requireRoom, textToHold } from './held.js';
import { areKeys, namesId, namesRowNames, suggestsId } from './names.js';
import { findRecords, isMostlyNumbers, type Records } from './records.js';
import type { Shaped } from './reshape.js';
import { namesTotals, totalsRow } from './totals.js';

const NAMES_FEATURES =
  /^#?(?:gene|entrez|otu|asv|tax|feature|probe|variable|item|marker|wavelength|year|time|m\/?z)/i;

/** The options that name columns of the turned table, which would mislead a search for the file's own header. */
const NO_NAMES = Object.fromEntries(
  [
    'id',
    'labels',
    'truth',
    'counts',
    'weights',
    'columns',
    'exclude',
    'categorical',
    'auxiliary',
    'keep',
    'pivot',
  ].map((name) => [name, undefined]),
);

/** The file's column that names the features, if it has one. */
function findNames({ header, facts, sample }: Records, reading: Reading): number | undefined {
  const declared = facts.findIndex(({ role }) => role === 'id');
  if (declared >= 0) return declared;
  if (!isMostlyNumbers(sample, 0, reading)) {
    const cells = sample.map((row) => row.text(0));
    const recurs = sample.some((row) => row.cells.includes(row.text(0), 1));
    return areKeys(cells) || !recurs ? 0 : undefined;
  }
  const corner = header?.[0];
  if (corner === undefined) return undefined;
  return namesRowNames(corner) ||
    namesId(corner) ||
    (/id$/i.test(corner) && suggestsId(corner)) ||
    (NAMES_FEATURES.test(corner) && !/\d$/.test(corner))
    ? 0
    : undefined;
}

/** Refuses a column of descriptions, such as a taxonomy, which would become an individual. */
function refuseDescriptions(
  { names, sample }: Records,
  individuals: readonly number[],
  reading: Reading,
): void {
  const wordy = individuals.filter(
    (at) =>
      !isMostlyNumbers(sample, at, reading) &&
      sample.every((row) => Number.isNaN(row.numbers[at])) &&
      sample.some((row) => !reading.missing.has(row.text(at))),
  );
  const numeric = individuals.filter((at) => isMostlyNumbers(sample, at, reading));
  if (wordy.length === 0 || wordy.length >= numeric.length) return;
  throw reading.error(
    'ambiguous-input',
    `column ${quote(names[wordy[0]])} holds text where the other individuals have numbers. If it describes the features, leave it out with ${option(
      'exclude',
      wordy.map((at) => names[at]),
    )}.`,
  );
}

/** The table of a file that has an individual in each column. Its header gives the ids. */
export async function transposed(grid: Grid, given: Reading): Promise<Shaped> {
  const file = await findRecords(grid, given.with(NO_NAMES));
  const { header, facts } = file;
  const nameColumn = findNames(file, given);
  // Here `exclude` may also name the file's own columns.
  const exclude = new Set(given.options.exclude);
  const own = new Set(header?.filter((_, at) => at !== nameColumn));
  const individuals = [...file.names.keys()].filter(
    (at) => at !== nameColumn && !facts[at]?.role && !(header && exclude.has(header[at])),
  );
  const size = individuals.length;
  if (size === 0)
    throw given.error(
      'invalid-data',
      `no column is left to cluster. Leave out ${option('transpose')}, or check ${option('delimiter')}.`,
    );
  refuseDescriptions(file, individuals, given);

  const { decimal, settled } = new Notation(file.sample, (at) => at !== nameColumn, file.delimiter, given);
  const isExact = needsText(given);
  const names = header ? [(nameColumn !== undefined && header[nameColumn]) || 'id'] : [];
  const columns: HeldColumn[] = header
    ? [{ ...blankColumn(size), texts: individuals.map((at) => header[at]) }]
    : [];
  let last = { name: '', line: 0 };
  await file.visit({ decimal, rowBytes: 8 }, (row) => {
    requireRoom(size, columns.length + 1, given);
    const name =
      (nameColumn !== undefined && detach(row.text(nameColumn))) || `V${columns.length + (header ? 0 : 1)}`;
    const [column, exact] = [blankColumn(size), isExact(name)];
    for (let index = 0; index < size; index++) {
      const text = textToHold(row, individuals[index], exact);
      let number = row.numbers[individuals[index]];
      if (text && Number.isNaN(number) && !readsTwoWays(text)) number = parseNumber(text, decimal);
      if (Number.isFinite(number)) column.numbers[index] = number;
      if (text && (exact || !Number.isFinite(number))) column.texts[index] = text;
    }
    names.push(name);
    columns.push(column);
    last = { name, line: row.line };
  });
  if (namesTotals(last.name) && given.options.skipFooter === undefined && !exclude.has(last.name))
    throw totalsRow(last.line, given);

  given.decide(`transposed, with ${header ? 'ids from the header' : 'an individual in each column'}`);
  given.unit = 'individual';
  const reading = given.with({
    exclude: [...exclude].filter((name) => !own.has(name) || names.includes(name)),
  });
  const records: Records = {
    names,
    header: names,
    facts: header ? [{ role: 'id' }] : [],
    typed: file.typed,
    reshaped: true,
    delimiter: file.delimiter,
    decimal: settled ? decimal : undefined,
    ...heldRows(columns, size, (index) => index + 1, reading),
  };
  return { records, reading };
}
