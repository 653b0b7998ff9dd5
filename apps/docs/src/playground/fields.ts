import { kebabCase } from '@clustercert/core/internal';
import type { SideRole } from '../../../cli/src/job/settings.js';

export interface Field {
  readonly label: string;
  readonly choices?: readonly (readonly [value: unknown, text: string])[];
}

const DETECT = [undefined, 'Detect'] as const;

/** The fields that every file has, a file of labels too. */
export const FORMAT_FIELDS = {
  na: { label: 'Missing marks' },
  delimiter: { label: 'Delimiter' },
  decimal: { label: 'Decimal mark', choices: [DETECT, ['.', 'Point'], [',', 'Comma']] },
  header: { label: 'First row', choices: [DETECT, [true, 'Column names'], [false, 'Data']] },
  headerRows: { label: 'Header rows' },
  skipRows: { label: 'Skip at the top' },
  skipFooter: { label: 'Skip at the end' },
  encoding: { label: 'Encoding' },
  layout: { label: 'File format' },
  sheet: { label: 'Sheet' },
  column: { label: 'Column' },
} as const satisfies Record<string, Field>;

/** The form's fields, under the names of the library's options. Labels and messages both take their words from here. */
export const FIELDS = {
  ...FORMAT_FIELDS,
  input: {
    label: 'The file holds',
    choices: [
      [undefined, 'A table'],
      ['distances', 'Distances'],
      ['similarities', 'Similarities'],
      ['allocations', 'Cluster allocations from MCMC'],
      ['table', 'A table, whatever it looks like'],
    ],
  },
  matrix: { label: 'Matrix' },
  role: { label: 'Role' },
  columns: { label: 'Use only these columns' },
  transpose: { label: 'Swap rows and columns' },
  ordered: { label: 'Rating scales' },
  exactText: { label: 'Keep text exactly as written' },
  labelsFile: { label: 'Labels file' },
  truthFile: { label: 'File of true groups' },
  noise: { label: 'Noise label' },
  k: { label: 'Number of clusters' },
  partitioner: { label: 'Partitioner' },
  dissimilarity: { label: 'Distance' },
  missing: {
    label: 'Missing cells',
    choices: [
      [undefined, 'Keep, if the distance allows'],
      ['skip', 'Skip incomplete rows'],
      ['level', 'Treat as a category'],
      ['zero', 'Treat as 0, or not ticked'],
    ],
  },
  scale: { label: 'Standardise numeric columns' },
  calibrate: { label: 'Calibration' },
  scorer: { label: 'Scorer' },
  ambiguousBelow: { label: 'Ambiguous below' },
  reduce: { label: 'Reduce dimensions' },
  sample: { label: 'Rows sampled per cluster' },
  sampleSize: { label: 'Rows sampled to choose k' },
  seed: { label: 'Seed' },
} as const satisfies Record<string, Field>;

export type FieldName = keyof typeof FIELDS;

const SIDE_NAMES: Record<SideRole, string> = { labels: 'labels', truth: 'true groups' };

/** With `file`, the label of that second file's own field. */
export function fieldLabel(name: FieldName, file?: SideRole): string {
  const { label } = FIELDS[name];
  return file && name in FORMAT_FIELDS ? `${label} (${SIDE_NAMES[file]})` : label;
}

/** The label of a method's option: `burnIn` is "Burn in". */
export function optionLabel(name: string): string {
  return kebabCase(name)
    .replaceAll('-', ' ')
    .replace(/^./, (letter) => letter.toUpperCase());
}
