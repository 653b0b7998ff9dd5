import type { SchemaElement } from 'hyparquet/src/types.js';
import type { Reading } from '../../reading.js';
import { requireShape } from '../shape.js';
import { type Field, numberedNames, numericFields } from '../typed-rows.js';
import { flatten } from './cells.js';
import type { Leaf, ParquetFile } from './file.js';
import type { PandasFacts } from './pandas.js';

/** A stored column, and the table's columns that it becomes. */
export interface Column {
  readonly name: string;
  readonly leaf: Leaf;
  /** A `vector` is a list of numbers of one length, and has a field for each. Any other `list` is one of text. */
  readonly form: 'scalar' | 'vector' | 'list';
  readonly fields: readonly Field[];
}

/** How many lists are looked at for their length, when the metadata does not give it. */
const SAMPLE_LISTS = 1000;

function kindOf({ type, converted_type: converted, logical_type: logical }: SchemaElement): Field['kind'] {
  const annotation = logical?.type ?? converted ?? '';
  if (type === 'BOOLEAN' || annotation === 'ENUM') return 'categorical';
  if (annotation === 'DECIMAL' || annotation === 'FLOAT16') return 'numeric';
  const isNumber = ['INT32', 'INT64', 'FLOAT', 'DOUBLE'].includes(type ?? '');
  return isNumber && !/^(?:DATE|TIMESTAMP)/.test(annotation) ? 'numeric' : 'text';
}

/** The length that the lists of a column share, or undefined if they are seen to differ. */
async function listLength(file: ParquetFile, leaf: Leaf): Promise<number | undefined> {
  const chunks = file.groups.map((_, group) => file.chunk(group, leaf));
  const mean = chunks.reduce((sum, chunk) => sum + Number(chunk.num_values), 0) / file.rows;
  // Long lists with no nulls are embeddings, which are worth not reading unless they are needed.
  if (Number.isInteger(mean) && mean > 16 && chunks.every(({ statistics }) => statistics?.null_count === 0n))
    return mean;
  const lengths: number[] = [];
  for (let group = 0; group < file.groups.length && lengths.length < SAMPLE_LISTS; group++) {
    const next = await file.column(group, leaf);
    for (let row = 0; row < file.groups[group] && lengths.length < SAMPLE_LISTS; row++) {
      const { length } = flatten(next());
      if (length > 0) lengths.push(length);
    }
  }
  return new Set(lengths).size === 1 ? lengths[0] : undefined;
}

/** An index of one level gives the ids. Without a name it is treated as a CSV file's row names, which may repeat. */
function indexField(name: string, levels: number): Field {
  if (levels > 1) return { name, kind: 'text', role: 'annotation' };
  return name === '' || name === '__index_level_0__'
    ? { name: '', kind: 'text' }
    : { name, kind: 'text', role: 'id' };
}

export function rangeField({ range }: PandasFacts): Field[] {
  return range ? [indexField(range.name, 1)] : [];
}

/** A file's columns, with pandas' index first. A member of a struct is named as in SQL: address.town. */
export async function planColumns(
  file: ParquetFile,
  pandas: PandasFacts,
  reading: Reading,
): Promise<Column[]> {
  const columns = new Map<string, Column>();
  let width = 0;
  for (const leaf of file.leaves) {
    const elements = leaf.path.slice(1).map(({ element }) => element);
    const depth = elements.filter((element) => element.repetition_type === 'REPEATED').length;
    const last = elements.findIndex(
      (element) => element.repetition_type === 'REPEATED' || /LIST|MAP/.test(element.converted_type ?? ''),
    );
    const named = last < 0 ? elements : elements.slice(0, last + 1);
    const name = named.map((element) => element.name).join('.');
    const kind = pandas.categorical.has(name) ? 'categorical' : kindOf(elements[elements.length - 1]);
    const key = depth === 0 ? `${leaf.index}` : `list ${name}`;
    // A list of records is shown by its first member.
    if (columns.has(key)) continue;
    const alone = leaf.path.slice(named.length).every(({ children }) => children.length <= 1);
    const length = depth === 1 && alone && kind === 'numeric' ? await listLength(file, leaf) : undefined;
    width += length ?? 1;
    requireShape(file.rows, width, reading);
    if (length)
      columns.set(key, {
        name,
        leaf,
        form: 'vector',
        fields: numericFields(numberedNames(`${name}_`, length)),
      });
    else if (depth > 0) columns.set(key, { name, leaf, form: 'list', fields: [{ name, kind: 'text' }] });
    else {
      const field = pandas.index.includes(name) ? indexField(name, pandas.index.length) : { name, kind };
      columns.set(key, { name, leaf, form: 'scalar', fields: [field] });
    }
  }
  const rank = ({ name }: Column): number => (pandas.index.includes(name) ? 0 : 1);
  return [...columns.values()].sort((a, b) => rank(a) - rank(b));
}
