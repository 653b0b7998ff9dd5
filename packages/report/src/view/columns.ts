/** Records held by field, so that their JSON names each field once. */
export type Columns<Row> = { readonly [Field in keyof Row]: readonly Row[Field][] };

/** Every record must have the fields of the first. */
export function toColumns<Row extends object>(rows: readonly Row[]): Columns<Row> {
  const fields = (Object.keys(rows[0]) as (keyof Row)[]).filter((field) => rows[0][field] !== undefined);
  return Object.fromEntries(fields.map((field) => [field, rows.map((row) => row[field])])) as Columns<never>;
}

export function fromColumns<Row extends object>(columns: Columns<Row>): Row[] {
  const entries = Object.entries<readonly unknown[]>(columns);
  return entries[0][1].map((_, at) => {
    const row: Record<string, unknown> = {};
    for (const [field, values] of entries) row[field] = values[at];
    return row as Row;
  });
}
