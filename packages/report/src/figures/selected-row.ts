import { dot, frame, type Markish, ruleX, ruleY } from '@observablehq/plot';
import type { AssessmentView } from '../view/assessment.js';
import type { ShownRow } from '../view/rows.js';
import { shorten } from '../wording.js';
import type { Figure } from './figure.js';
import { colorOf, INK, PAPER, shapeOf } from './palette.js';

/** How near a click must be to a point, in pixels. Plot's tips reach as far. */
const REACH = 40;

/** A row's height on the map. With one axis, that is its certainty. */
export function heightOf({ map }: AssessmentView): (row: ShownRow) => number {
  return (row) =>
    map.yLabel === null ? (row.certainty ?? Math.max(...(row.probabilities ?? []))) : (row.y ?? 0);
}

/** The drawn row that a click was meant for, if any is within reach. */
export function nearestRow(
  view: AssessmentView,
  rows: readonly ShownRow[],
  distanceTo: (x: number, y: number) => number,
): ShownRow | undefined {
  const y = heightOf(view);
  return rows
    .filter(({ drawn }) => drawn)
    .map((row) => ({ row, distance: distanceTo(row.x ?? 0, y(row)) }))
    .filter(({ distance }) => distance <= REACH)
    .sort((first, second) => first.distance - second.distance)[0]?.row;
}

/** Cross hairs and a ring, which stand out from the rings of ambiguous rows. */
export function selectionMarks(row: ShownRow | undefined, y: (row: ShownRow) => number): Markish {
  if (row?.x == null) return null;
  const hair = { stroke: INK, strokeOpacity: 0.45, strokeDasharray: '2 3' };
  return [
    ruleX([row.x], hair),
    ruleY([y(row)], hair),
    dot([row], {
      x: 'x',
      y,
      r: 10,
      fill: PAPER,
      stroke: INK,
      strokeWidth: 2.2,
      ariaDescription: 'Selected row',
    }),
    dot([row], { x: 'x', y, r: 5, fill: colorOf(row.label), symbol: shapeOf(row.label) }),
  ];
}

/** A small, bare copy of the map that shows where one row lies. */
export function locatorFigure(view: AssessmentView, rows: readonly ShownRow[], row: ShownRow): Figure {
  const y = heightOf(view);
  const points = rows.filter(({ drawn }) => drawn);
  return {
    name: 'locator',
    title: `Row ${shorten(row.id, 40)} on the map`,
    caption: '',
    options: (width) => ({
      width,
      height: 180,
      margin: 1,
      inset: 12,
      axis: null,
      color: { type: 'identity' },
      marks: [
        frame({ strokeOpacity: 0.15, rx: 6 }),
        dot(points, {
          x: 'x',
          y,
          r: points.length > 500 ? 1.4 : 2.4,
          fill: ({ label }) => colorOf(label),
          fillOpacity: 0.55,
        }),
        selectionMarks(row, y),
      ],
    }),
  };
}
