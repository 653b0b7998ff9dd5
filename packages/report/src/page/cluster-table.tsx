import type { ProfileEntry } from '@clustercert/core';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { AssessmentView } from '../view/assessment.js';
import type { Stop } from '../view/stops.js';
import { decimal, plain, unitHeading, whole } from '../wording.js';
import { Card, Headings, Keyed, Meter, Table } from './parts.js';

/** More clusters than this are folded away, so that the rows stay within reach. */
const MOST_AT_FIRST = 12;

function Profile({ entries }: { entries: readonly ProfileEntry[] | null }): VNode {
  if (!entries?.length)
    return <span class="empty">{entries ? 'No column stands out' : 'Too few rows to describe'}</span>;
  return (
    <ul class="chips">
      {entries.map(({ column, level, effect }) => (
        <li key={column} class={effect > 0 ? 'more' : 'less'}>
          <bdi>{plain(level === undefined ? column : `${column} = ${level}`)}</bdi>{' '}
          <b>{`${effect > 0 ? '+' : ''}${decimal(effect, 1)}`}</b>
        </li>
      ))}
    </ul>
  );
}

/** Each cluster's numbers and profile. Selecting one filters the table of rows. */
export function ClusterTable(props: {
  view: AssessmentView;
  stop: Stop;
  selected?: number;
  onSelect(cluster?: number): void;
}): VNode {
  const { view, stop, selected, onSelect } = props;
  const { summary, explanation } = view;
  const [all, setAll] = useState(false);
  const size = unitHeading(summary);
  const profiles = explanation.available
    ? 'The number beside a column says how far the cluster’s mean is above or below that of the other rows, in standard deviations. For a category, plus means more common.'
    : explanation.method;
  return (
    <Card
      title={`The ${whole(summary.clusters.length)} clusters`}
      hint="Select a cluster to see only its rows."
      span={all ? 'full clusters' : 'full clusters folded'}
      note={`Certainty and silhouette are means. ${profiles}`}
    >
      <Table label="Clusters" stacks>
        <Headings
          names={['Cluster', size, 'Certainty', 'Silhouette', 'Ambiguous']}
          last={explanation.available ? 'What sets it apart' : undefined}
        />
        <tbody>
          {summary.clusters.map((cluster, at) => {
            const { meanCertainty, ambiguous } = stop.clusters[at];
            return (
              <tr
                key={cluster.name}
                class={
                  at === selected ? 'selectable selected' : `selectable${at < MOST_AT_FIRST ? '' : ' extra'}`
                }
                onClick={() => onSelect(at === selected ? undefined : at)}
              >
                <th scope="row">
                  <button type="button" class="pick" aria-pressed={at === selected}>
                    <Keyed position={at} text={cluster.name} />
                  </button>
                </th>
                <td class="number" data-label={size}>
                  {whole(cluster.size)}
                </td>
                <td class="number" data-label="Certainty">
                  <Meter position={at} value={meanCertainty} text={decimal(meanCertainty)} />
                </td>
                <td class="number" data-label="Silhouette">
                  {decimal(cluster.meanSilhouette)}
                </td>
                <td class="number" data-label="Ambiguous">
                  {whole(ambiguous)}
                </td>
                {explanation.available && (
                  <td class="profile">
                    <Profile entries={explanation.profiles[at]} />
                  </td>
                )}
              </tr>
            );
          })}
        </tbody>
      </Table>
      {summary.clusters.length > MOST_AT_FIRST && (
        <button type="button" class="control unfold" aria-expanded={all} onClick={() => setAll(!all)}>
          {all
            ? `Show only the first ${MOST_AT_FIRST}`
            : `Show all ${whole(summary.clusters.length)} clusters`}
        </button>
      )}
    </Card>
  );
}
