export {
  type ColumnChoice,
  type ColumnDescription,
  type Dataset,
  type Embedding,
  type FormatOptions,
  INPUTS,
  type InputKind,
  LAYOUTS,
  type LabelOptions,
  type Labels,
  type Layout,
  type MissingMark,
  type Notes,
  type ReadOptions,
  type Source,
  type TableDescription,
  type TextColumn,
} from './options.js';
export { describeColumns, readData, readLabels } from './read.js';
export { type CsvOptions, csvChunks, type OutputCell, type TableFormat, tableChunks } from './write/csv.js';
export { jsonChunks } from './write/json.js';
export { printable } from './write/printable.js';
