import type { TruthSummary } from '@clustercert/core';
import type { VNode } from 'preact';
import type { AssessmentView } from '../view/assessment.js';
import type { Stop } from '../view/stops.js';
import { decimal, percent, rowsAre, significant, whole } from '../wording.js';
import { Card, Headings, Keyed, Meter, Name, Table } from './parts.js';

interface Props {
  readonly view: AssessmentView;
  readonly stop: Stop;
}

const MOST_GROUPS = 40;

/** The headline numbers, which are always those of the whole data. */
export function Tiles({ view, stop }: Props): VNode {
  const { quantile } = stop;
  const rule = quantile === null ? 'a fixed threshold' : `the ${significant(quantile * 100)}% quantile`;
  const tiles = [
    ['Mean certainty', decimal(1 - stop.partitionDisagreement), 'a row’s probability of its own cluster'],
    ['Ambiguous rows', whole(stop.ambiguous), `below ${decimal(stop.threshold)}, ${rule}`],
    ['Partition disagreement', percent(stop.partitionDisagreement), 'withheld from its own cluster'],
    stop.softMisclassification === null
      ? ['Mean silhouette', decimal(view.summary.meanSilhouette), 'from −1 to 1, at any exponent']
      : ['Soft misclassification', percent(stop.softMisclassification), 'withheld from its true group'],
  ];
  return (
    <dl class="tiles">
      {tiles.map(([name, value, hint]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd class="value">{value}</dd>
          <dd>{hint}</dd>
        </div>
      ))}
    </dl>
  );
}

export function ClusterTable({ view: { summary }, stop }: Props): VNode {
  return (
    <Card
      title={`The ${whole(summary.clusters.length)} clusters`}
      span="narrow"
      note={`Means by cluster. The silhouette is ${decimal(summary.meanSilhouette, 2)} overall; under 0.25 there is little sign of real clusters.`}
    >
      <Table label="Clusters">
        <Headings names={['Cluster', 'Rows', 'Certainty', 'Silhouette', 'Ambiguous']} />
        <tbody>
          {summary.clusters.map(({ name, size, meanSilhouette }, at) => (
            <tr key={name}>
              <th scope="row">
                <Keyed position={at} text={name} longest={11} />
              </th>
              <td class="number">{whole(size)}</td>
              <td class="number">
                <Meter
                  position={at}
                  value={stop.clusters[at].meanCertainty}
                  text={decimal(stop.clusters[at].meanCertainty)}
                />
              </td>
              <td class="number">{decimal(meanSilhouette)}</td>
              <td class="number">{whole(stop.clusters[at].ambiguous)}</td>
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}

export function TruthTable({ view, stop, truth }: Props & { truth: TruthSummary }): VNode {
  const groups = truth.groups.slice(0, MOST_GROUPS);
  const note = [
    `Shaded cells pair each group with a cluster. ${rowsAre(truth.misclassified)} outside them: misclassified.`,
    groups.length < truth.groups.length &&
      `Only the first ${MOST_GROUPS} of ${whole(truth.groups.length)} groups are shown.`,
    'For the Brier score and the log loss, lower is better.',
    view.summary.measuredOnFittedRows &&
      'The run’s exponent was fitted to these same rows, which flatters both.',
  ];
  return (
    <Card title="Clusters against the true groups" span="half" note={note.filter(Boolean).join(' ')}>
      <Table label="Clusters against the true groups">
        <thead>
          <tr>
            <th scope="col">Cluster</th>
            {groups.map((group) => (
              <th key={group} scope="col" class="count">
                <Name text={group} longest={16} />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {view.clusters.map((name, at) => (
            <tr key={name}>
              <th scope="row">
                <Keyed position={at} text={name} />
              </th>
              {truth.counts[at].slice(0, MOST_GROUPS).map((count, group) => (
                <td
                  key={group}
                  class={`count ${truth.matches[group] === name ? 'matched' : count > 0 ? 'stray' : 'empty'}`}
                >
                  {whole(count)}
                </td>
              ))}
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
