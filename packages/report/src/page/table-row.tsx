import type { ComponentChildren, VNode } from 'preact';

export interface RowColumn<Row> {
  readonly name: string;
  /** Numbers are set to the right, and are not searched. */
  readonly numeric?: boolean;
  /** A narrow screen leaves it to the details of the selected row. */
  readonly minor?: boolean;
  /** What the column is sorted and searched by. Nulls go last. */
  value(row: Row): string | number | null | undefined;
  cell(row: Row): ComponentChildren;
}

/** Makes rows selectable. The details of the selected one open under it. */
export interface RowSelection<Row> {
  readonly position?: number;
  onSelect(position?: number): void;
  details(row: Row): ComponentChildren;
}

export const classOf = ({
  numeric,
  minor,
}: Pick<RowColumn<never>, 'numeric' | 'minor'>): string | undefined =>
  [numeric && 'number', minor && 'minor'].filter(Boolean).join(' ') || undefined;

/** The up and down arrows move between the rows' buttons. */
function moveFocus(event: KeyboardEvent): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  const button = event.currentTarget as HTMLElement;
  const buttons = [...(button.closest('tbody')?.querySelectorAll<HTMLElement>('.pick') ?? [])];
  const next = step && buttons[buttons.indexOf(button) + step];
  if (!next) return;
  event.preventDefault();
  next.focus();
}

export function TableRow<Row extends { position: number }>(props: {
  row: Row;
  columns: readonly RowColumn<Row>[];
  selection?: RowSelection<Row>;
}): VNode {
  const { row, columns, selection } = props;
  const [first, ...rest] = columns;
  const selected = selection?.position === row.position;
  return (
    <>
      <tr
        class={selection && (selected ? 'selectable selected' : 'selectable')}
        onClick={() => selection?.onSelect(selected ? undefined : row.position)}
      >
        <th scope="row">
          {selection ? (
            <button type="button" class="pick" aria-expanded={selected} onKeyDown={moveFocus}>
              {first.cell(row)}
            </button>
          ) : (
            first.cell(row)
          )}
        </th>
        {rest.map((column) => (
          <td key={column.name} class={classOf(column)} data-label={column.name}>
            {column.cell(row)}
          </td>
        ))}
      </tr>
      {selected && (
        <tr class="details">
          <td colSpan={columns.length}>
            <div class="row-details">{selection.details(row)}</div>
            <dl class="minor-values">
              {rest
                .filter(({ minor }) => minor)
                .map(({ name, cell }) => (
                  <div key={name}>
                    <dt>{name}</dt>
                    <dd>{cell(row)}</dd>
                  </div>
                ))}
            </dl>
          </td>
        </tr>
      )}
    </>
  );
}
