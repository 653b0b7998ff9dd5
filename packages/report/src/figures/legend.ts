import { dot, type Markish, type PlotOptions, text } from '@observablehq/plot';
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
const MOST_CLUSTER_KEYS = 40;

export const FONT = '-apple-system, BlinkMacSystemFont, "Segoe UI", Roboto, Helvetica, Arial, sans-serif';

/** A generous guess at a label's width in pixels, since nothing can be measured outside a browser. */
export function textWidth(label: string): number {
  let width = 0;
  for (const character of label) {
    if (character >= '\u2e80') width += 12.5;
    else if (/[A-Zmw@%]/.test(character)) width += 9;
    else width += /[ijlftr .,:;()'-]/.test(character) ? 4 : 6.9;
  }
  return width;
}

/** A key for each cluster, or none if there are too many for their colours and shapes to differ. */
export function clusterKeys(labels: readonly string[], mark?: Shape): LegendEntry[] {
  if (labels.length > MOST_CLUSTER_KEYS) return [];
  return labels.map((label, at) => ({ label, color: colorOf(at), mark: mark ?? shapeOf(at) }));
}

function entryMarks({ label, color, mark }: LegendEntry, dx: number, dy: number): Markish[] {
  const place = { frameAnchor: 'top-left', dy, facet: 'super' } as const;
  const look =
    mark in OUTLINES
      ? { ...OUTLINES[mark as keyof typeof OUTLINES], stroke: color }
      : { symbol: mark as Shape, fill: color, r: 4.6 };
  return [
    dot([0], { ...place, ...look, dx: dx + 7 }),
    text([label], { ...place, dx: dx + KEY_WIDTH, lineAnchor: 'middle' }),
  ];
}

/** Options with a legend drawn above the plot, inside the same SVG, so that a saved figure stands alone. */
export function withLegend(
  entries: readonly LegendEntry[],
  options: PlotOptions & { width: number; height: number },
): PlotOptions {
  const { width, height, marginLeft = 46, marginTop = 26, marks = [] } = options;
  let left = 0;
  let lines = entries.length > 0 ? 1 : 0;
  const widths = entries.map(({ label }) => KEY_WIDTH + textWidth(label) + GAP);
  const places = entries.map(({ startsGroup }, at) => {
    const needed = widths.slice(at, startsGroup ? undefined : at + 1).reduce((sum, each) => sum + each);
    if (left > 0 && left + needed - GAP > width) [left, lines] = [0, lines + 1];
    const place = { x: left, y: (lines - 0.5) * LINE_HEIGHT };
    left += widths[at];
    return place;
  });
  const extra = lines > 0 ? lines * LINE_HEIGHT + 6 : 0;
  const top = marginTop + extra;
  return {
    marginRight: 14,
    marginBottom: 42,
    style: { fontFamily: FONT, fontSize: '12px' },
    ...options,
    height: height + extra,
    marginLeft,
    marginTop: top,
    marks: [
      ...marks,
      ...entries.flatMap((entry, at) => entryMarks(entry, places[at].x - marginLeft, places[at].y - top)),
    ],
  };
}
