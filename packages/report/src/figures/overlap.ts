import { cell, text } from '@observablehq/plot';
import type { AssessmentView } from '../view/assessment.js';
import type { Stop } from '../view/stops.js';
import { clusterLabel, overlapFinding, plain, whole } from '../wording.js';
import type { Figure } from './figure.js';
import { withLegend } from './legend.js';
import { textWidth, wrap } from './lines.js';
import { colorOf, INK, NEUTRAL } from './palette.js';

const LINE_HEIGHT = 13;
const SHARE_FOR_NAMES = 0.42;
/** Colour is scaled to the largest overlap, but a trifle must not look like a lot. */
const LEAST_FULL_COLOR = 0.25;
const NARROWEST_FOR_NUMBERS = 17;

/** A heat map of the mean probability that each cluster's rows give to each cluster. */
export function overlapFigure({ clusters }: Pick<AssessmentView, 'clusters'>, stop: Stop): Figure {
  const { labels, shares } = stop.overlap;
  const places = [...labels.keys()];
  const cells = shares.flatMap((row, y) =>
    row.flatMap((share, x) => (share === null ? [] : { x, y, share })),
  );
  const [own, others] = [true, false].map((wanted) => cells.filter(({ x, y }) => (x === y) === wanted));
  const full = Math.max(LEAST_FULL_COLOR, ...others.map(({ share }) => share));
  const some =
    labels.length < clusters.length
      ? ` It shows the ${labels.length} of ${whole(clusters.length)} clusters that overlap most.`
      : '';
  return {
    name: 'overlap',
    title: 'Which clusters overlap',
    caption: `${overlapFinding(clusters, stop.pair)} Each line gives the mean probability, in percent, that one cluster’s rows give to each cluster.${some}`,
    options(width) {
      const room = width * SHARE_FOR_NAMES;
      const heads = labels.map((label) => plain(clusters[label]));
      const named = heads.every((head) => textWidth(head) <= (width - room) / labels.length + 2);
      const names = labels.map((label, at) =>
        wrap(named ? clusterLabel(clusters[label]) : `${heads[at]} (${at + 1})`, room - 10),
      );
      const marginLeft = Math.ceil(Math.max(...names.flat().map(textWidth))) + 10;
      const across = (width - marginLeft) / labels.length;
      const tallest = Math.max(...names.map(({ length }) => length)) * LINE_HEIGHT + 6;
      const down = Math.max(tallest, Math.min(across, 250 / labels.length), 26);
      const place = { x: 'x', y: 'y', inset: 1, rx: 3 };
      return withLegend([], {
        width,
        height: Math.ceil(down * labels.length) + 22,
        marginLeft,
        marginTop: 22,
        marginRight: 0,
        marginBottom: 0,
        x: { type: 'band', domain: places, axis: null, padding: 0, round: false },
        y: { type: 'band', domain: places, axis: null, padding: 0, round: false },
        opacity: { type: 'identity' },
        marks: [
          cell(own, { ...place, fill: NEUTRAL, fillOpacity: 0.18 }),
          cell(others, {
            ...place,
            fill: colorOf(5),
            fillOpacity: ({ share }) => 0.04 + (0.7 * share) / full,
          }),
          across >= NARROWEST_FOR_NUMBERS
            ? text(cells, {
                x: 'x',
                y: 'y',
                text: ({ share }) => (100 * share).toFixed(0),
                fill: INK,
                fillOpacity: ({ share }) => (share < 0.005 ? 0.35 : 1),
              })
            : null,
          text(places, {
            x: places,
            text: (at) => (named ? heads[at] : String(at + 1)),
            frameAnchor: 'top',
            dy: -17,
            fontSize: across >= NARROWEST_FOR_NUMBERS ? undefined : 9,
          }),
          text(places, {
            y: places,
            text: (at) => names[at].join('\n'),
            frameAnchor: 'left',
            textAnchor: 'end',
            dx: -8,
            lineHeight: 1.1,
          }),
        ],
      });
    },
  };
}
