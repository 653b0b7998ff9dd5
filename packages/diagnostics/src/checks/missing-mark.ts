import { type CategoricalColumn, counted, quoteList } from '@clustercert/core';
import { columnsThat, namesOf, them } from '../phrases.js';
import { COMMON_MARKS, markingMissing, marksInUse } from '../repairs.js';
import type { Check, Finding, Subject } from '../subject.js';

/** Sets of two-letter codes that have no NA: genotypes, answers, and the states of the USA. */
const WITHOUT_NA = [
  /^(?:[ACGT]{2}|[AB]{2}|WT|KO)$/,
  /^(?:NO|SI|JA|OK|NG|HI|LO|AM|PM)$/,
  /^(?:A[KLRZ]|C[AOT]|D[CE]|FL|GA|HI|I[ADLN]|K[SY]|LA|M[ADEINOST]|N[CDEHJMVY]|O[HKR]|P[AR]|RI|S[CD]|T[NX]|UT|V[AT]|W[AIVY])$/,
];
const REGION = /^(?:EMEA|APAC|APJ|LATAM|MENA|ANZ)$/;

/** Whether NA would be at home among the column's other levels, as North America or Namibia is. */
function hasRoomForNa({ levels }: CategoricalColumn): boolean {
  const others = levels.filter((level) => level !== 'NA');
  if (others.some((level) => REGION.test(level))) return true;
  if (others.length === 0 || !others.every((level) => /^[A-Z]{2}$/.test(level))) return false;
  return !WITHOUT_NA.some((codes) => others.every((level) => codes.test(level)));
}

function categoryTakenAsMissing(subject: Subject, all: readonly CategoricalColumn[]): Finding | undefined {
  const marks = subject.options.marks?.filter(({ mark, missing }) => missing && mark === 'NA') ?? [];
  const marked = new Set(marks.map(({ column }) => column));
  const found = all.filter((column) => marked.has(column.name) && hasRoomForNa(column));
  if (found.length === 0) return undefined;
  const columns = [...new Set(namesOf(found))];
  const cells = marks.reduce((sum, { column, count }) => sum + (columns.includes(column) ? count : 0), 0);
  const elsewhere = [...marked].filter((name) => !columns.includes(name)).map((name) => `${name}=NA`);
  const na = [...marksInUse(subject).filter((mark) => mark !== 'NA'), ...elsewhere];
  return {
    columns,
    evidence: `${columnsThat(columns, 'has', 'have')} "NA" in ${counted(cells, 'cell')} beside codes such as ${quoteList(found[0].levels.slice(0, 3))}, and it was read as missing.`,
    advice: 'If it is a category, such as North America or Namibia, keep it with',
    repair: { na: na.length > 0 ? na : [''] },
  };
}

function markTakenAsCategory(subject: Subject, all: readonly CategoricalColumn[]): Finding | undefined {
  const { marks: listed = [], na = [] } = subject.options;
  // A list with no mark for the whole file says that its texts mean what they say.
  if (na.every((mark) => mark === '' || mark.includes('='))) return undefined;
  const usual = new Set([...COMMON_MARKS, ...listed.map(({ mark }) => mark)]);
  const left = (column: CategoricalColumn): string[] =>
    column.levels.filter((level) => usual.has(level) && !(level === 'NA' && hasRoomForNa(column)));
  const found = all.filter((column) => left(column).length > 0);
  if (found.length === 0) return undefined;
  const marks = [...new Set(found.flatMap(left))];
  const isCode = all.some((column) => column.levels.includes('NA') && hasRoomForNa(column));
  const added = found.flatMap((column) =>
    left(column).map((mark) => (isCode && mark === 'NA' ? `${column.name}=NA` : mark)),
  );
  const columns = [...new Set(namesOf(found))].filter((name) => name !== '');
  const holders = columns.length > 0 ? columnsThat(columns, 'has', 'have') : 'The given groups have';
  return {
    columns,
    evidence: `${holders} ${quoteList(marks)} as a category, because the missing marks that were given replace the usual ones.`,
    advice: `Read ${them(marks)} as missing too with`,
    repair: markingMissing(subject, added, found.includes(subject.labels as CategoricalColumn)),
  };
}

/** A category that was read as missing, or a missing mark that was read as a category. */
export const missingMark: Check = {
  code: 'missing-mark',
  find(subject) {
    const { features, labels, truth, options } = subject;
    const all = [...features, labels, truth].filter((column) => column?.kind === 'categorical');
    return options.na ? markTakenAsCategory(subject, all) : categoryTakenAsMissing(subject, all);
  },
};
