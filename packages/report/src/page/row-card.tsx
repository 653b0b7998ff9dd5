import type { VNode } from 'preact';
import type { AssessmentView } from '../view/assessment.js';
import type { ShownRow } from '../view/rows.js';
import { Name } from './parts.js';
import { RowDetail } from './row-detail.js';

/** The row that is marked on the map, with buttons that step through the rows from the least certain. */
export function RowCard(props: {
  view: AssessmentView;
  row: ShownRow;
  /** From the least certain. */
  ranked: readonly ShownRow[];
  onSelect(position: number): void;
}): VNode {
  const { view, row, ranked, onSelect } = props;
  const rank = ranked.indexOf(row);
  const step = (label: string, arrow: string, to?: ShownRow): VNode => (
    <button
      type="button"
      class="control step"
      aria-label={label}
      title={label}
      aria-disabled={!to}
      onClick={() => to && onSelect(to.position)}
    >
      {arrow}
    </button>
  );
  return (
    <section class="card row-card" aria-label="The selected row">
      <div class="card-head">
        <h2 aria-live="polite">
          Row <Name text={row.id} /> {rank === 0 && <span class="hint">the least certain</span>}
        </h2>
        {step('Less certain row', '←', ranked[rank - 1])}
        {step('More certain row', '→', ranked[rank + 1])}
      </div>
      <RowDetail view={view} row={row} />
      <p class="note control">
        {row.x === null && row.probabilities && 'This row is not among those on the map. '}
        Select another row on the map or in the table.
      </p>
    </section>
  );
}
