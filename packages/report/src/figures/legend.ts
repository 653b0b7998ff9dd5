import { dot, type Markish, type PlotOptions, text } from '@observablehq/plot';
import { textWidth, wrap } from './lines.js';
import { colorOf, type Shape, shapeOf } from './palette.js';

export interface LegendEntry {
  readonly label: string;
  readonly color: string;
  /** A filled shape, or one of the outlines and lines that figures draw over their data. */
  readonly mark: Shape | keyof typeof OUTLINES;
  /** Whether to start a new line here, unless all the remaining entries fit on this one. */
  readonly startsGroup?: boolean;
}

type Pen = Pick<CanvasPath, 'moveTo' | 'lineTo'>;

const STROKE = {
  draw(pen: Pen): void {
    pen.moveTo(-7, 0);
    pen.lineTo(7, 0);
  },
};

const OUTLINES = {
  ring: { symbol: 'circle', r: 5.5, strokeWidth: 1.2 },
  box: { symbol: 'square', r: 6, strokeWidth: 1.2 },
  times: { symbol: 'times', r: 4, strokeWidth: 1.5 },
  line: { symbol: STROKE, strokeWidth: 2.2 },
  dashes: { symbol: STROKE, strokeWidth: 2, strokeDasharray: '4 2' },
} as const;

const LINE_HEIGHT = 20;
const KEY_WIDTH = 19;
const GAP = 12;
const WRAPPED_LINE_HEIGHT = 14;
/** A taller legend goes below its plot, so that the plot is seen first. */
const TALLEST_ABOVE = 2 * LINE_HEIGHT;
const MOST_CLUSTER_KEYS = 40;

export const FONT = '-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, Helvetica, Arial, sans-serif';

/** A key for each cluster, or none if there are too many for their colours and shapes to differ. */
export function clusterKeys(labels: readonly string[], mark?: Shape): LegendEntry[] {
  if (labels.length > MOST_CLUSTER_KEYS) return [];
  return labels.map((label, at) => ({ label, color: colorOf(at), mark: mark ?? shapeOf(at) }));
}

function entryMarks(
  { color, mark }: LegendEntry,
  lines: readonly string[],
  frameAnchor: 'top-left' | 'bottom-left',
  dx: number,
  dy: number,
): Markish[] {
  const place = { frameAnchor, dy, facet: 'super' } as const;
  const look =
    mark in OUTLINES
      ? { ...OUTLINES[mark as keyof typeof OUTLINES], stroke: color }
      : { symbol: mark as Shape, fill: color, r: 4.6 };
  return [
    dot([0], { ...place, ...look, dx: dx + 7 }),
    ...lines.map((line, at) =>
      text([line], { ...place, dx: dx + KEY_WIDTH, dy: dy + at * WRAPPED_LINE_HEIGHT, lineAnchor: 'middle' }),
    ),
  ];
}

/** Where each entry starts, with its label in as many lines as it needs, and the height of them all. */
function layOutLegend(
  entries: readonly LegendEntry[],
  width: number,
): { places: { x: number; y: number; lines: string[] }[]; height: number } {
  const widths = entries.map(({ label }) => KEY_WIDTH + textWidth(label) + GAP);
  let [left, top, bottom] = [0, 0, 0];
  const places = entries.map(({ label, startsGroup }, at) => {
    const needed = widths.slice(at, startsGroup ? undefined : at + 1).reduce((sum, each) => sum + each);
    if (left > 0 && left + needed - GAP > width) [left, top] = [0, bottom];
    const place = { x: left, y: top + LINE_HEIGHT / 2, lines: wrap(label, width - KEY_WIDTH) };
    left += widths[at];
    bottom = top + LINE_HEIGHT + Math.max(0, place.lines.length - 1) * WRAPPED_LINE_HEIGHT;
    return place;
  });
  return { places, height: bottom > 0 ? bottom + 6 : 0 };
}

/** Options with a legend drawn inside the same SVG, so that a saved figure stands alone. */
export function withLegend(
  entries: readonly LegendEntry[],
  options: PlotOptions & { width: number; height: number },
): PlotOptions {
  const { width, height, marginLeft = 46, marginTop = 26, marginBottom = 42, marks = [] } = options;
  const legend = layOutLegend(entries, width);
  const below = legend.height > TALLEST_ABOVE + 6;
  const top = marginTop + (below ? 0 : legend.height);
  const keys = entries.flatMap((entry, at) => {
    const { x, y, lines } = legend.places[at];
    return below
      ? entryMarks(entry, lines, 'bottom-left', x - marginLeft, y + marginBottom + 6)
      : entryMarks(entry, lines, 'top-left', x - marginLeft, y - top);
  });
  return {
    marginRight: 14,
    style: { fontFamily: FONT, fontSize: '12px' },
    ...options,
    height: height + legend.height,
    marginLeft,
    marginTop: top,
    marginBottom: marginBottom + (below ? legend.height : 0),
    marks: [...marks, ...keys],
  };
}
