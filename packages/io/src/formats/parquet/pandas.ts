import type { FileMetaData } from 'hyparquet/src/types.js';

/** A RangeIndex, which pandas describes and does not store. */
export interface RangeIndex {
  readonly name: string;
  readonly start: number;
  readonly step: number;
}

/** What pandas notes in a file's metadata, as "Storing pandas DataFrame objects in Apache Parquet format" has it. */
export interface PandasFacts {
  /** The columns that hold the index. */
  readonly index: readonly string[];
  /** Absent for the default, 0, 1, 2 and so on, which says no more than a row's position. */
  readonly range?: RangeIndex;
  readonly categorical: ReadonlySet<string>;
}

export function pandasFacts({ key_value_metadata: pairs = [] }: FileMetaData): PandasFacts {
  const { index_columns: index = [], columns = [] } = JSON.parse(
    pairs.find(({ key }) => key === 'pandas')?.value ?? '{}',
  ) as {
    index_columns?: (string | Partial<RangeIndex>)[];
    columns?: { name: string; field_name?: string; pandas_type: string }[];
  };
  const { name, start = 0, step = 1 } = index.find((entry) => typeof entry === 'object') ?? {};
  const telling = Boolean(name) || start !== 0 || step !== 1;
  return {
    index: index.filter((entry) => typeof entry === 'string'),
    range: telling ? { name: String(name ?? ''), start: Number(start), step: Number(step) } : undefined,
    categorical: new Set(
      columns
        .filter((column) => column.pandas_type === 'categorical')
        .map((column) => column.field_name ?? column.name),
    ),
  };
}
