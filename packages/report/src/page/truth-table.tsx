import type { TruthSummary } from '@clustercert/core';
import type { VNode } from 'preact';
import type { AssessmentView } from '../view/assessment.js';
import type { Stop } from '../view/stops.js';
import { countedAre, decimal, percent, unitOf, whole } from '../wording.js';
import { Card, Keyed, Name, Table } from './parts.js';

/** More groups than this, or longer names, do not fit side by side, so each cluster lists those that it holds. */
const MOST_COLUMNS = 4;
const MOST_CHARACTERS = 36;
const MOST_LISTED = 8;

function GroupList({ truth, cluster, name }: { truth: TruthSummary; cluster: number; name: string }): VNode {
  const held = truth.counts[cluster]
    .flatMap((count, group) => (count > 0 ? { count, group } : []))
    .sort((first, second) => second.count - first.count);
  return (
    <ul class="chips">
      {held.slice(0, MOST_LISTED).map(({ count, group }) => (
        <li key={group} class={truth.matches[group] === name ? 'matched' : undefined}>
          <Name text={truth.groups[group]} /> <b>{whole(count)}</b>
        </li>
      ))}
      {held.length > MOST_LISTED && <li>and {whole(held.length - MOST_LISTED)} more</li>}
    </ul>
  );
}

export function TruthTable(props: { view: AssessmentView; stop: Stop; truth: TruthSummary }): VNode {
  const { view, stop, truth } = props;
  const listed = truth.groups.length > MOST_COLUMNS || truth.groups.join('').length > MOST_CHARACTERS;
  const note = [
    `Blue marks the group that each cluster is matched to. ${countedAre(truth.misclassified, unitOf(view.summary))} in another cluster, and so misclassified.`,
    'For the Brier score and the log loss, lower is better.',
    view.summary.measuredOnFittedRows &&
      'The exponent was fitted to these same rows, so both may look better than they would on new rows.',
  ];
  return (
    <Card title="Clusters against the true groups" span="half" note={note.filter(Boolean).join(' ')}>
      <Table label="Clusters against the true groups">
        <thead>
          <tr>
            <th scope="col">Cluster</th>
            {listed ? (
              <th scope="col">True groups</th>
            ) : (
              truth.groups.map((group) => (
                <th key={group} scope="col" class="count">
                  <Name text={group} />
                </th>
              ))
            )}
          </tr>
        </thead>
        <tbody>
          {view.clusters.map((name, at) => (
            <tr key={name}>
              <th scope="row">
                <Keyed position={at} text={name} />
              </th>
              {listed ? (
                <td>
                  <GroupList truth={truth} cluster={at} name={name} />
                </td>
              ) : (
                truth.counts[at].map((count, group) => (
                  <td
                    key={group}
                    class={`count ${truth.matches[group] === name ? 'matched' : count > 0 ? 'stray' : 'empty'}`}
                  >
                    {whole(count)}
                  </td>
                ))
              )}
            </tr>
          ))}
        </tbody>
      </Table>
      <dl class="scores">
        {[
          ['Misclassified', percent(truth.misclassified / truth.known)],
          ['Brier score', decimal(stop.brier)],
          ['Log loss', decimal(stop.logLoss)],
        ].map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd class="value">{value}</dd>
          </div>
        ))}
      </dl>
    </Card>
  );
}
