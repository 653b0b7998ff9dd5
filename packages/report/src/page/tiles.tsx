import { counted } from '@clustercert/core';
import type { VNode } from 'preact';
import type { AssessmentView } from '../view/assessment.js';
import type { Stop } from '../view/stops.js';
import { clusterMention, decimal, percent, unitOf, whole } from '../wording.js';
import { placedCount } from './findings.js';

type Tile = readonly [name: string, value: string, hint: string];

/** The four most telling numbers that the result has. They are always those of the whole data. */
export function Tiles({ view, stop }: { view: AssessmentView; stop: Stop }): VNode {
  const { summary, clusters } = view;
  const { structure, truth, counts } = summary;
  const placed = placedCount(summary);
  const smallest = Math.min(...summary.clusters.map(({ size }) => size));
  const tiles: (Tile | false | undefined)[] = [
    [
      'Mean certainty',
      decimal(1 - stop.partitionDisagreement),
      summary.exponentSource === 'default' ? 'not calibrated; a rough guide' : 'from 0 to 1',
    ],
    [
      'Likelier elsewhere',
      whole(stop.elsewhere),
      `${percent(stop.elsewhere / placed)} of ${counted(placed, unitOf(summary))}`,
    ],
    structure && [
      'Evidence of clusters',
      decimal(structure.evidence, 1),
      structure.clustered ? 'a value above 3 indicates clusters' : 'only a value above 3 indicates clusters',
    ],
    // With two clusters, the overlap and the silhouette say little that the mean certainty does not.
    clusters.length > 2 &&
      stop.pair && [
        'Largest overlap',
        percent(stop.pair.share),
        `clusters ${stop.pair.labels.map((label) => clusterMention(clusters[label])).join(' and ')}`,
      ],
    truth && ['Misclassified', whole(truth.misclassified), `of ${whole(truth.known)} with a true group`],
    clusters.length > 2 && [
      'Mean silhouette',
      decimal(summary.meanSilhouette),
      'from −1 to 1; under 0.25 is weak',
    ],
    ['Smaller cluster', whole(smallest), `${percent(smallest / placed)} of the ${unitOf(summary)}s`],
    ['Outliers', whole(counts.outliers), 'far from every cluster'],
  ];
  return (
    <dl class="tiles">
      {tiles
        .filter((tile) => !!tile)
        .slice(0, 4)
        .map(([name, value, hint]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd class="value">{value}</dd>
            <dd>{hint}</dd>
          </div>
        ))}
    </dl>
  );
}
