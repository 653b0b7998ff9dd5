import {
  type CategoricalColumn,
  ClustercertError,
  type Column,
  type Context,
  quote,
  quoteList,
  rowId,
  type Table,
  toCategorical,
} from '@clustercert/core';
import { option } from '@clustercert/core/internal';

/** Numbers with more distinct values than this are more likely a measurement than a set of codes. */
const MOST_CODES = 10;
const FEW_LEVELS = 5;

/** The column coded by the given levels. Any other value becomes missing. */
export function recode(column: Column, levels: readonly string[]): CategoricalColumn {
  const source = toCategorical(column);
  const positions = new Map(levels.map((level, at) => [level, at]));
  const codes = source.codes.map((code) => positions.get(source.levels[code]) ?? -1);
  return { ...source, levels, codes };
}

/** The column with only the levels that occur, since each level adds to the Dirichlet prior. */
export function withObservedLevels(column: Column): CategoricalColumn {
  const source = toCategorical(column);
  const seen = new Set(source.codes);
  const observed = source.levels.filter((_, code) => seen.has(code));
  return recode(source, observed);
}

function checkCategories({ name, levels, codes }: CategoricalColumn, context: Context): void {
  const numbers = levels.map(Number).filter(Number.isFinite);
  const found = `profile-regression reads covariates as categories, but column ${quote(name)} has ${levels.length} distinct values`;
  const repair = `Cut it into a few groups, or leave it out with ${option('exclude', [name])}.`;
  if (numbers.length > MOST_CODES && !numbers.every(Number.isInteger)) {
    throw new ClustercertError('invalid-data', `${found} and looks continuous. ${repair}`);
  }
  const observed = codes.filter((code) => code >= 0).length;
  if (numbers.length > MOST_CODES || levels.length > Math.max(FEW_LEVELS, observed / 2)) {
    context.warn(`${found}, each taken as unrelated to the others. ${repair}`);
  }
}

/** Warns of rows that only the prior and the outcome can place. */
export function warnOfBlankRows(table: Table, covariates: CategoricalColumn[], context: Context): void {
  const blank: string[] = [];
  for (let row = 0; row < table.size; row++) {
    if (covariates.every(({ codes }) => codes[row] < 0)) blank.push(rowId(table, row));
  }
  if (blank.length === 0) return;
  context.warn(
    `No covariate is observed for ${blank.length === 1 ? 'row' : 'rows'} ${quoteList(blank)}, so profile-regression goes by cluster sizes and any outcome. Leave out incomplete rows with ${option('missing', 'skip')}.`,
  );
}

/** Every column but the outcome, as categories. */
export function readCovariates(
  table: Table,
  outcome: string | undefined,
  context: Context,
): CategoricalColumn[] {
  const covariates = table.columns.filter(({ name }) => name !== outcome).map(withObservedLevels);
  if (table.size < 2 || covariates.length === 0) {
    throw new ClustercertError(
      'invalid-data',
      `profile-regression needs at least 2 rows and 1 covariate, but has ${table.size} and ${covariates.length}. Add some, or check ${option('columns')} and ${option('exclude')}.`,
    );
  }
  for (const covariate of covariates) checkCategories(covariate, context);
  warnOfBlankRows(table, covariates, context);
  return covariates;
}
