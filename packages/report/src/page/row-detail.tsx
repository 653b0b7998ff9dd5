import type { ComponentChildren, VNode } from 'preact';
import type { AssessmentView } from '../view/assessment.js';
import { reasonsOf } from '../view/reasons.js';
import type { ShownRow } from '../view/rows.js';
import { clusterLabel, clusterMention, decimal, percent, whole } from '../wording.js';
import { Keyed, Meter, Name } from './parts.js';

interface Props {
  readonly view: AssessmentView;
  readonly row: ShownRow;
}

const MOST_CLUSTERS = 4;

function Bar({ children, ...meter }: Parameters<typeof Meter>[0] & { children: ComponentChildren }): VNode {
  return (
    <li>
      <span>{children}</span>
      <Meter {...meter} />
    </li>
  );
}

/** The row's likeliest clusters and its own, with the rest summed. */
function Probabilities({ view, row }: Props): VNode {
  const shares = row.probabilities ?? [];
  const ranked = [...shares.keys()].sort((first, second) => shares[second] - shares[first]);
  const most = shares.length > MOST_CLUSTERS ? MOST_CLUSTERS - 1 : MOST_CLUSTERS;
  const shown = ranked.filter((cluster, rank) => rank < most || cluster === row.label);
  const others = ranked.filter((cluster) => !shown.includes(cluster));
  const rest = others.reduce((sum, cluster) => sum + shares[cluster], 0);
  return (
    <section class="probabilities">
      <h3>Probabilities</h3>
      <ul class="bars">
        {shown.map((cluster) => (
          <Bar key={cluster} value={shares[cluster]} text={decimal(shares[cluster])} position={cluster}>
            <Keyed position={cluster} text={clusterLabel(view.clusters[cluster])} />
            {cluster === row.label && <span class="flag">assigned</span>}
          </Bar>
        ))}
        {others.length > 0 && (
          <Bar value={rest} text={decimal(rest)} position={-1}>
            <span class="empty">{others.length === 1 ? 'One other' : `${whole(others.length)} others`}</span>
          </Bar>
        )}
      </ul>
    </section>
  );
}

function whyNone({ view: { explanation }, row }: Props): string {
  if (!explanation.available) return explanation.method;
  if (row.cluster === null) return 'This row is noise, so it has no cluster to be pulled from.';
  if (!explanation.reasons[row.position]) return 'The report gives reasons only for the least certain rows.';
  return row.alone ? 'This row is alone in its cluster.' : 'None: every column favours its own cluster.';
}

function Reasons({ view, row }: Props): VNode {
  const found = reasonsOf(view.explanation, row.position);
  return (
    <section class="reasons">
      <h3>
        {found
          ? `Columns that pull it towards cluster ${clusterMention(view.clusters[found.towards])}`
          : 'Reasons'}
      </h3>
      {found?.reasons.length ? (
        <ul class="bars">
          {found.reasons.map(({ column, share }) => (
            <Bar key={column} value={share} text={percent(share, 0)} position={found.towards}>
              <Name text={column} />
            </Bar>
          ))}
        </ul>
      ) : (
        <p class="empty">{whyNone({ view, row })}</p>
      )}
    </section>
  );
}

/** One row's probabilities, and the columns that pull it towards its runner-up. */
export function RowDetail(props: Props): VNode {
  if (!props.row.probabilities)
    return <p class="empty">This row was left out, so it has no probabilities.</p>;
  return (
    <>
      <Probabilities {...props} />
      <Reasons {...props} />
    </>
  );
}
