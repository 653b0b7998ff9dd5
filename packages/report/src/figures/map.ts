import { dot, frame, type Markish, pointer, text, tip } from '@observablehq/plot';
import type { AssessmentView } from '../view/assessment.js';
import type { ShownRow } from '../view/rows.js';
import { clusterLabel, decimal, plain, shorten, whole } from '../wording.js';
import { bottomAxis, briefTicks, leftAxis } from './axes.js';
import type { Figure } from './figure.js';
import { clusterKeys, type LegendEntry, withLegend } from './legend.js';
import { textWidth } from './lines.js';
import { colorOf, INK, NEUTRAL, PAPER, shapeOf } from './palette.js';
import { heightOf, selectionMarks } from './selected-row.js';

/** With more clusters than this, a legend alone is hard to follow, so names go on the map too. */
const MOST_UNNAMED_CLUSTERS = 5;
/** More outlines of one kind than this are drawn thinly, so that the points still show. */
const CROWD = 100;
/** A longer name, in pixels, would hide the points under it, and is left to the legend. */
const LONGEST_NAME = 150;

/** What the reader has selected: a row, and a cluster by its position. */
export interface Focus {
  readonly row?: ShownRow;
  readonly cluster?: number;
}

const FLAGS = [
  { field: 'ambiguous', label: 'Ambiguous', mark: 'ring', symbol: 'circle', scale: 2 },
  { field: 'misclassified', label: 'Misclassified', mark: 'times', symbol: 'times', scale: 1.05 },
  { field: 'outlier', label: 'Outlier', mark: 'box', symbol: 'square', scale: 2.3 },
] as const;

function describe(row: ShownRow): string {
  return [
    `Row ${shorten(row.id, 40)}`,
    row.cluster === null ? 'Noise' : `${clusterLabel(row.cluster)}, certainty ${decimal(row.certainty)}`,
    row.runnerUp !== null && `Runner-up: ${plain(row.runnerUp)}`,
    row.truth != null && `True group: ${plain(row.truth)}`,
  ]
    .filter(Boolean)
    .join('\n');
}

function median(values: number[]): number {
  return values.sort((first, second) => first - second)[values.length >> 1];
}

function clusterNames(
  clusters: readonly string[],
  points: ShownRow[],
  y: (row: ShownRow) => number,
): Markish {
  const centres = clusters.flatMap((name, label) => {
    const members = points.filter((row) => row.label === label);
    if (members.length === 0 || textWidth(name) > LONGEST_NAME) return [];
    return {
      name: plain(name),
      x: median(members.map((row) => row.x ?? 0)),
      y: median(members.map(y)),
    };
  });
  return text(centres, {
    x: 'x',
    y: 'y',
    text: 'name',
    fontWeight: 600,
    fill: INK,
    stroke: PAPER,
    strokeWidth: 3,
    // A name that would cover an earlier one is left to the legend.
    render(index, scales, values, dimensions, context, next) {
      const [xs, ys] = [values.x, values.y] as number[][];
      const overlap = (first: number, second: number): boolean =>
        Math.abs(ys[first] - ys[second]) < 14 &&
        Math.abs(xs[first] - xs[second]) <
          (textWidth(centres[first].name) + textWidth(centres[second].name)) / 2 + 4;
      const shown: number[] = [];
      for (const at of index) if (!shown.some((earlier) => overlap(earlier, at))) shown.push(at);
      return next?.(shown, scales, values, dimensions, context) ?? null;
    },
  });
}

function legend({ clusters, summary }: AssessmentView, points: ShownRow[]): LegendEntry[] {
  const labels = clusters.map((name) => {
    const group = summary.truth?.groups[summary.truth.matches.indexOf(name)];
    const telling = group !== undefined && group !== name && clusters.length <= MOST_UNNAMED_CLUSTERS;
    return telling ? `${clusterLabel(name)} ≈ ${plain(group)}` : clusterLabel(name);
  });
  const noise: LegendEntry = { label: 'Noise', color: NEUTRAL, mark: 'circle' };
  const flags = FLAGS.filter(({ field }) => points.some((row) => row[field]));
  return [
    ...clusterKeys(labels),
    ...(points.some((row) => row.label < 0) ? [noise] : []),
    ...flags.map(({ label, mark }, at) => ({ label, mark, color: INK, startsGroup: at === 0 })),
  ];
}

/** The rows on two axes, by cluster, with the ambiguous ones and the selected one marked. */
export function mapFigure(view: AssessmentView, rows: readonly ShownRow[], focus: Focus = {}): Figure {
  const { map, clusters, summary } = view;
  const y = heightOf(view);
  const inFocus = ({ label }: ShownRow): boolean => focus.cluster === undefined || label === focus.cluster;
  // The least certain are drawn last, on top.
  const points = rows
    .filter(({ drawn }) => drawn)
    .sort((first, second) => (second.certainty ?? 2) - (first.certainty ?? 2));
  const surest = Math.max(Number.MIN_VALUE, ...points.map(({ certainty }) => certainty ?? 0));
  const named = clusters.length > MOST_UNNAMED_CLUSTERS;
  const scored = summary.counts.rows - summary.counts.skipped;
  const thinned = ` It shows ${whole(points.length)} of ${whole(scored)} rows: the ${whole(map.doubtful)} least certain and an even spread of all, so ambiguous rows look more common than they are.`;
  return {
    name: 'map',
    title: 'Where the doubt lies',
    caption: `${map.description} Fainter points are less certain.${summary.counts.individuals === undefined ? '' : ' Each is one row, whatever its count.'}${points.length < scored ? thinned : ''}`,
    options(width) {
      const r = Math.max(1.7, Math.min(4.2, (0.105 * width) / Math.sqrt(points.length) + 0.7));
      return withLegend(legend(view, points), {
        width,
        height: Math.round(Math.max(280, Math.min(620, width) * 0.68)),
        inset: 14,
        y: map.yLabel === null ? { domain: [0, 1] } : {},
        color: { type: 'identity' },
        opacity: { type: 'identity' },
        marks: [
          bottomAxis(map.xLabel),
          leftAxis(map.yLabel ?? 'Certainty', { tickFormat: briefTicks(points.map(y)) }),
          frame({ strokeOpacity: 0.15 }),
          dot(points, {
            x: 'x',
            y,
            r,
            fill: (row) => colorOf(row.label),
            symbol: (row: ShownRow) => shapeOf(row.label),
            fillOpacity: (row) =>
              !inFocus(row)
                ? 0.15
                : Number((0.3 + 0.65 * (row.certainty === null ? 0.5 : row.certainty / surest)).toFixed(2)),
          }),
          FLAGS.map(({ field, symbol, scale }) => {
            const flagged = points.filter((row) => row[field] && inFocus(row));
            const weight =
              flagged.length > CROWD ? { strokeWidth: 0.8, strokeOpacity: 0.7 } : { strokeWidth: 1.2 };
            return dot(flagged, { x: 'x', y, symbol, r: r * scale, stroke: INK, ...weight });
          }),
          named ? clusterNames(clusters, points, y) : null,
          selectionMarks(focus.row, y),
          tip(points, pointer({ x: 'x', y, title: describe, fill: PAPER })),
        ],
      });
    },
  };
}
