import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { whole } from '../wording.js';
import { download } from './download.js';
import { Table } from './parts.js';
import { classOf, type RowColumn, type RowSelection, TableRow } from './table-row.js';

interface Order {
  readonly name: string;
  readonly descending: boolean;
}

interface RowTableProps<Row> {
  readonly rows: readonly Row[];
  readonly columns: readonly RowColumn<Row>[];
  readonly initialOrder: Order;
  readonly searchHint: string;
  readonly note: ComponentChildren;
  /** What was left out, if anything. */
  readonly thinning?: string;
  readonly fileName: string;
  csv(): Iterable<string>;
  /** A control that has narrowed `rows`, and a value that changes with it. */
  readonly filter?: { readonly control: VNode; readonly key: unknown };
  readonly selection?: RowSelection<Row>;
}

const PAGE_SIZE = 15;
const collator = new Intl.Collator('en', { numeric: true });

function sortRows<Row>(rows: readonly Row[], column: RowColumn<Row>, descending: boolean): Row[] {
  const keyed = rows.map((row) => ({ row, key: column.value(row) ?? null }));
  keyed.sort(({ key: first }, { key: second }) => {
    if (first === null || second === null) return Number(first === null) - Number(second === null);
    const order =
      typeof first === 'number' ? first - Number(second) : collator.compare(first, String(second));
    return descending ? -order : order;
  });
  return keyed.map(({ row }) => row);
}

/** Rows with the query in a column of words. Those whose first column is exactly the query come first. */
function searchRows<Row>(
  rows: readonly Row[],
  columns: readonly RowColumn<Row>[],
  query: string,
): readonly Row[] {
  const wanted = query.trim().toLowerCase();
  if (wanted === '') return rows;
  const textOf = (column: RowColumn<Row>, row: Row): string => String(column.value(row) ?? '').toLowerCase();
  const words = columns.filter(({ numeric }) => !numeric);
  const found = rows.filter((row) => words.some((column) => textOf(column, row).includes(wanted)));
  const isExact = (row: Row): boolean => textOf(columns[0], row) === wanted;
  return [...found.filter(isExact), ...found.filter((row) => !isExact(row))];
}

/** The rows, a page at a time, with search, sorting and a CSV download. */
export function RowTable<Row extends { position: number }>(props: RowTableProps<Row>): VNode {
  const { rows, columns } = props;
  const [order, setOrder] = useState(props.initialOrder);
  const [query, setQuery] = useState('');
  const [wantedPage, setPage] = useState(0);
  useLayoutEffect(() => setPage(0), [props.filter?.key]);
  const sorted = useMemo(
    () => sortRows(rows, columns.find(({ name }) => name === order.name) ?? columns[0], order.descending),
    [rows, columns, order],
  );
  const found = useMemo(() => searchRows(sorted, columns, query), [sorted, columns, query]);
  const lastPage = Math.max(0, Math.ceil(found.length / PAGE_SIZE) - 1);
  const page = Math.min(wantedPage, lastPage);
  const shown = found.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);

  const heading = (column: RowColumn<Row>): VNode => {
    const { name } = column;
    const direction = order.descending ? 'descending' : 'ascending';
    const sort = (): void => {
      setOrder({ name, descending: order.name === name && !order.descending });
      setPage(0);
    };
    return (
      <th
        key={name}
        scope="col"
        class={classOf(column)}
        aria-sort={order.name === name ? direction : undefined}
      >
        <button type="button" onClick={sort}>
          {name}
        </button>
      </th>
    );
  };
  const turn = (label: string, to: number): VNode => (
    <button type="button" class="control" aria-disabled={to === page} onClick={() => setPage(to)}>
      {label}
    </button>
  );
  return (
    <section class="card full rows">
      <div class="card-head">
        <h2>Row by row</h2>
        {props.filter?.control}
        <input
          type="search"
          class="control"
          aria-label="Search the rows"
          placeholder={props.searchHint}
          value={query}
          onInput={(event) => {
            setQuery(event.currentTarget.value);
            setPage(0);
          }}
        />
        <button
          type="button"
          class="control"
          onClick={() => download(props.fileName, 'text/csv', props.csv())}
        >
          Download CSV
        </button>
      </div>
      {props.thinning && <p class="thinning">{props.thinning}</p>}
      <Table label="Rows" stacks>
        <thead>
          <tr>{columns.map(heading)}</tr>
        </thead>
        <tbody>
          {shown.map((row) => (
            <TableRow key={row.position} row={row} columns={columns} selection={props.selection} />
          ))}
        </tbody>
      </Table>
      <div class="pager">
        <p role="status">
          {found.length === 0
            ? 'No row matches.'
            : `${whole(page * PAGE_SIZE + 1)} to ${whole(page * PAGE_SIZE + shown.length)} of ${whole(found.length)}`}
        </p>
        {turn('Previous', Math.max(0, page - 1))}
        {turn('Next', Math.min(lastPage, page + 1))}
      </div>
      <p class="note">{props.note}</p>
    </section>
  );
}
