import type { Diagnostic } from '@clustercert/core';
import { describe, expect, it } from 'vitest';
import { blankForm, type Form } from '../../src/playground/form.js';
import { applyRepair, canRepair } from '../../src/playground/repair.js';
import type { Role } from '../../src/playground/roles.js';
import { toCommand, toListing, toSettings } from '../../src/playground/settings.js';
import { listColumns } from '../../src/playground/worker/columns.js';
import { assessFiles } from '../../src/playground/worker/run.js';

type Cells = Record<string, (row: number) => string | number>;

const csv = (cells: Cells, rows = 60): string =>
  [
    Object.keys(cells),
    ...Array.from({ length: rows }, (_, row) => Object.values(cells).map((cell) => cell(row))),
  ].join('\n');
const pick =
  (...values: (string | number)[]) =>
  (row: number) =>
    values[row % values.length];
const x = (row: number): string => (4 * (row % 2) + Math.sin(row)).toFixed(3);
const y = (row: number): string => (4 * (row % 2) + Math.cos(3 * row)).toFixed(3);
const smd = { name: 'smd', options: {} };

/** Runs the form as the page does. A refused run has its error, and its diagnostics too. */
async function attempt(main: File, form: Form) {
  const files = { main, companions: [] };
  let diagnostics: readonly Diagnostic[] = [];
  const onDiagnostics = (found: readonly Diagnostic[]): void => {
    diagnostics = found;
  };
  form.columns.found = (await listColumns(files, toListing(form), {})).columns;
  const settings = toSettings(form, 'score');
  const error = await assessFiles(files, settings, { onDiagnostics }).then(() => undefined, String);
  return { diagnostics, error, command: toCommand(main, settings) };
}

function formWith(own: Partial<Form> = {}, roles: Record<string, Role> = {}): Form {
  const columns = { found: [], given: new Map(Object.entries(roles)) };
  return { ...blankForm(), k: '2', calibrate: { options: {} }, columns, ...own };
}

const labelled = (): Form => formWith({}, { group: 'labels' });
const continents = pick('EU', 'NA', 'AS', 'AF');
const labelsFile = new File([csv({ id: (row) => row + 1, continent: continents })], 'l.csv');

const CASES: [code: string, flags: string, text: string, form?: Form][] = [
  ['dominant-column', '--scale', csv({ x, y, grams: (row) => 4000.5 + 900 * Math.sin(5 * row) })],
  ['record-number', '--exclude record_no', csv({ x, y, record_no: (row) => 100_000 + 977 * row })],
  ['repeats-labels', '--exclude old', csv({ x, y, old: pick(1, 2), group: pick('a', 'b') }), labelled()],
  ['missing-code', '--na -999 --missing skip', csv({ x, y: (row) => (row % 20 === 3 ? -999 : y(row)) })],
  [
    'constant-column',
    '--exclude depth',
    csv({ a: pick(1, 0), b: pick(0, 1, 1), c: pick(1, 1, 0, 0, 1), depth: () => 3 }),
    formWith({ dissimilarity: { name: 'jaccard', options: {} } }),
  ],
  [
    'sparse-row',
    '--missing skip',
    csv(
      Object.fromEntries(
        [2, 3, 4, 5, 6, 7, 8, 9].map((step) => [
          `q${step}`,
          (row: number) => (row === 0 && step > 2 ? '' : row % step === 0 ? 'y' : 'n'),
        ]),
      ),
    ),
  ],
  ['missing-mark', "--na ''", csv({ x, y, group: continents }), labelled()],
  [
    'missing-mark',
    '--labels-format na=',
    csv({ x, y }),
    formWith({ sides: { labels: { file: labelsFile, format: {} } } }),
  ],
  [
    'blank-as-absent',
    '--missing zero',
    csv({ tea: pick(1, ''), milk: pick('', 1, 1), rum: pick(1, 1, '', '', 1) }),
  ],
  [
    'possible-noise',
    '--noise Unassigned',
    csv({ x, y, group: (row) => (row < 8 ? 'Unassigned' : pick('a', 'b')(row)) }),
    labelled(),
  ],
  [
    'weight-column',
    '--counts Freq',
    csv(
      {
        hair: pick('red', 'fair', 'dark'),
        eye: pick('blue', 'green', 'brown', 'grey'),
        Freq: (row) => 3 + ((row * 7) % 11),
      },
      12,
    ),
  ],
  [
    'weight-column',
    '--weights sampling_weight',
    csv({ x, y, sampling_weight: (row) => (1.2 + Math.sin(5 * row)).toFixed(3) }),
  ],
  [
    'ordered-categories',
    '--ordered Never,Rarely,Sometimes,Often',
    csv({
      q1: pick('Never', 'Often', 'Rarely', 'Sometimes'),
      q2: pick('Often', 'Never', 'Sometimes', 'Rarely', 'Often'),
    }),
  ],
  [
    'coordinates',
    '--columns lat,lon --distance haversine',
    csv({ lon: (row) => 20 * Number(x(row)), lat: (row) => 50 + 5 * Number(y(row)) }),
  ],
  [
    'continuous-as-category',
    '--distance gower',
    csv({ x, y, kind: pick('a', 'b', 'c') }),
    formWith({ dissimilarity: smd }),
  ],
  [
    'continuous-as-category',
    '--scale --reduce pca',
    csv({ x, y }),
    formWith({ reduce: { name: 'mca', options: {} } }),
  ],
  [
    'transposed',
    '--transpose',
    csv({
      '#OTU ID': (row) => `otu${row}`,
      s1: pick(1, 5),
      s2: pick(2, 6, 3),
      s3: pick(9, 0),
      s4: pick(7, 1, 1),
    }),
  ],
  [
    'long-table',
    '--id site --pivot species,count',
    csv({
      site: (row) => `lake${Math.floor(row / 3)}`,
      species: pick('perch', 'roach', 'pike'),
      count: (row) => (row * 7) % 23,
    }),
  ],
];

describe("a diagnostic's button", () => {
  it.each(CASES)('settles %s with %s', async (code, flags, text, form = formWith()) => {
    const file = new File([text], 'data.csv');
    const { diagnostics } = await attempt(file, form);
    const found = diagnostics.find((diagnostic) => diagnostic.code === code) as Diagnostic;
    expect(found.message).toContain('“');
    expect(found.message).not.toMatch(/`|--|command line/);
    expect(canRepair(found)).toBe(true);
    applyRepair(form, found);
    const after = await attempt(file, form);
    expect(after.error).toBeUndefined();
    expect(after.diagnostics.map((diagnostic) => diagnostic.code)).not.toContain(code);
    expect(after.command).toContain(flags);
  });

  it('is not offered for a repair that the form has no field for', () => {
    expect(canRepair({ code: 'new', columns: [], message: '', repair: { scale: true, shard: 1 } })).toBe(
      false,
    );
  });
});

describe("the playground's form", () => {
  it('does not silence a diagnostic by making a feature of a column that was left out', async () => {
    const cells = {
      x,
      y,
      record_no: (row: number) => 100_000 + 977 * row,
      dose: (row: number) => (row === 7 ? 'high' : row % 3),
    };
    const { diagnostics, error } = await attempt(
      new File([csv(cells)], 'data.csv'),
      formWith({}, { dose: 'category' }),
    );
    expect(error).toBeUndefined();
    expect(diagnostics.map(({ code }) => code)).toContain('record-number');
  });

  it('lists the columns of a long table whose ids repeat, and then its variables', async () => {
    const text = csv({ id: (row) => `p${Math.floor(row / 2)}`, test: pick('iron', 'zinc'), result: x });
    const [file, form] = [new File([text], 'long.csv'), formWith()];
    expect((await attempt(file, form)).error).toContain('pivot');
    form.columns.given.set('id', 'id').set('test', 'variables').set('result', 'values');
    expect((await attempt(file, form)).error).toBeUndefined();
    expect(form.columns.found.map(({ name }) => name)).toEqual(['id', 'test', 'result', 'iron', 'zinc']);
  });

  it('refuses a number of clusters that it cannot read', async () => {
    const { error } = await attempt(new File([csv({ x, y })], 'data.csv'), formWith({ k: 'three' }));
    expect(error).toContain('“Number of clusters” must be a whole number');
  });
});
