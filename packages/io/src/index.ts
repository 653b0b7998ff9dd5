export {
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
} from './options.js';
export { describeColumns, readData, readLabels } from './read.js';
export { csvChunks, type OutputCell, tableChunks } from './write/csv.js';
export { jsonChunks } from './write/json.js';
export { printable } from './write/printable.js';
