import type { Study, StudyArm, StudyCell, StudyStatistics, StudyTable, TunedExponent } from './study.js';

const ABSENT = '-';
const RATES = 'Rsm and Rpd are the soft-misclassification and partition-disagreement rates, in percent.';
const SPREAD = "SD is that of the hybrid's certainty for cluster 1.";
const TUNING_NOTE = `Figures are at the paper's exponent; Tuned is the exponent at which SD meets the target here. ${SPREAD} ${RATES}`;
const COMPARISON_NOTE = `Mean and SD are those of the hybrid's certainty for cluster 1. ${RATES}`;

const TITLES = {
  '1a': 'Table 1a. Binary features, two groups: tuning the exponent',
  '1b': 'Table 1b. Binary features, three groups: tuning the exponent',
  '2a': 'Table 2a. Continuous features, two groups: tuning the exponent',
  '2b': 'Table 2b. Continuous features, three groups: tuning the exponent',
  '3': 'Table 3. Binary features: the measures at exponent 1, beside the soft methods',
  '4': 'Table 4. Continuous features: the measures at exponent 1, beside the soft methods',
} as const;
const ORDER = ['1a', '1b', '2a', '2b', '3', '4'] as const;

/** A header, and the text under it for one row. */
type Field<Row> = readonly [header: string, text: (row: Row) => string];

const fixed = (value: number | null | undefined, digits: number, scale = 1): string =>
  value == null ? ABSENT : (value * scale).toFixed(digits);

const SCENARIO: Field<StudyArm> = ['Scenario', (row) => row.scenario];
const NAMES: Field<StudyArm>[] = [
  ['Method', (row) => row.method],
  ['Measure', (row) => row.measure],
];
const MEAN: Field<StudyStatistics> = ['Mean', (row) => fixed(row.hybridMean, 3)];
const SD: Field<StudyStatistics> = ['SD', (row) => fixed(row.hybridSd, 3)];
const RSM: Field<StudyStatistics> = ['Rsm', (row) => fixed(row.softMisclassification, 2, 100)];
const RPD: Field<StudyStatistics> = ['Rpd', (row) => fixed(row.partitionDisagreement, 2, 100)];

function printed(statistic: keyof StudyStatistics, scale = 1): Field<StudyCell> {
  return ['Paper', (cell) => fixed(cell.paper?.[statistic], 2, scale)];
}
const BOTH_RATES = [RSM, printed('softMisclassification', 100), RPD, printed('partitionDisagreement', 100)];

function tabulate<Row>(
  heading: Pick<StudyTable, 'title' | 'note'>,
  rows: readonly Row[],
  labels: readonly Field<Row>[],
  figures: readonly Field<Row>[],
): StudyTable {
  const fields = [...labels, ...figures];
  return {
    ...heading,
    header: fields.map(([header]) => header),
    labelColumns: labels.length,
    rows: rows.map((row) => fields.map(([, text]) => text(row))),
  };
}

function sameArm(first: StudyArm, second: StudyArm): boolean {
  return (
    first.scenario === second.scenario && first.method === second.method && first.measure === second.measure
  );
}

function paperTable(study: Study, table: keyof typeof TITLES): StudyTable {
  const title = TITLES[table];
  const cells = study.cells.filter((cell) => cell.table === table);
  if (table === '3' || table === '4') {
    const byScenario = cells.toSorted((first, second) => first.scenario.localeCompare(second.scenario));
    const figures = [MEAN, printed('hybridMean'), SD, printed('hybridSd'), ...BOTH_RATES];
    return tabulate<StudyCell>({ title, note: COMPARISON_NOTE }, byScenario, [SCENARIO, ...NAMES], figures);
  }
  const tuned = (cell: StudyCell): TunedExponent | undefined =>
    study.exponents.find((found) => sameArm(found, cell) && found.targetSd === cell.paper?.hybridSd);
  return tabulate<StudyCell>({ title, note: TUNING_NOTE }, cells, NAMES, [
    ['Exponent', (cell) => fixed(cell.exponent, 1)],
    ['Tuned', (cell) => fixed(tuned(cell)?.exponent, 2)],
    SD,
    ['Target', (cell) => fixed(cell.paper?.hybridSd, 2)],
    ...BOTH_RATES,
  ]);
}

/** The two tables of a method that is not in the paper. */
function ownTables({ cells, exponents }: Study): StudyTable[] {
  return [
    tabulate<TunedExponent>(
      { title: 'Tuning the exponent', note: `${SPREAD} ${RATES}` },
      exponents.filter((found) => found.paperExponent === null),
      [SCENARIO, ...NAMES],
      [
        ['Target', (found) => fixed(found.targetSd, 2)],
        ['Tuned', (found) => fixed(found.exponent, 2)],
        SD,
        RSM,
        RPD,
      ],
    ),
    tabulate<StudyCell>(
      { title: 'The measures at exponent 1, and any memberships', note: COMPARISON_NOTE },
      cells.filter((cell) => cell.table === null),
      [SCENARIO, ...NAMES],
      [MEAN, SD, RSM, RPD],
    ),
  ];
}

/**
 * Tables 1 to 4 as text, each of our figures followed by the paper's. A table with no rows is left out.
 * The result of `simulateMethod` gives two tables of its own instead.
 */
export function studyTables(study: Study): StudyTable[] {
  const tables = [...ORDER.map((table) => paperTable(study, table)), ...ownTables(study)];
  return tables.filter(({ rows }) => rows.length > 0);
}
