import { type Markish, rect, text } from '@observablehq/plot';
import { stratify } from '../view/thinning.js';
import { clusterLabel, plain } from '../wording.js';
import { clusterKeys, type LegendEntry } from './legend.js';
import { textWidth } from './lines.js';
import { colorOf } from './palette.js';

/** A cluster's stretch of a row of bars, from 0 to 1. */
export interface Block {
  readonly from: number;
  readonly to: number;
}

/** Thinner slivers join a neighbour: they cannot be seen, and are most of the shapes when clusters are many. */
const THINNEST = 0.002;
/** With hundreds of clusters, thicker slivers are joined too, to keep the shapes under this count. */
const MOST_SEGMENTS = 12_000;

/** How many bars to draw across a figure, so that its shapes stay in the low thousands. */
export function barAllowance(clusters: number, strips = 1): number {
  return Math.max(2 * clusters, Math.min(400, Math.floor(8000 / clusters / strips)));
}

/** Stretches in proportion to the sizes, with gaps between, and wide enough that a tiny cluster shows. */
export function layOutBlocks(sizes: readonly number[]): Block[] {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const gap = Math.min(0.012, 0.12 / sizes.length);
  const widths = sizes.map((size) => (size === 0 ? 0 : Math.max(size / total, gap)));
  const scale = (1 - gap * (sizes.length - 1)) / widths.reduce((sum, width) => sum + width, 0);
  let to = -gap;
  return widths.map((width) => {
    const from = to + gap;
    to = from + width * scale;
    return { from, to };
  });
}

function stack(
  probabilities: readonly number[],
  own: number,
  base: number,
  thinnest: number,
): { cluster: number; y1: number; y2: number }[] {
  const segments = [];
  let top = base;
  for (const cluster of new Set([own, ...probabilities.keys()])) {
    const y1: number = segments.at(-1)?.y2 ?? base;
    top += probabilities[cluster];
    if (top - y1 >= thinnest) segments.push({ cluster, y1, y2: top });
  }
  segments[segments.length - 1].y2 = top;
  return segments;
}

/**
 * A bar for each row of probabilities, by cluster, with the row's own cluster at the foot.
 * They stand on `base` and are 1 high.
 */
export function stackedBars(
  members: readonly (readonly (readonly number[])[])[],
  blocks: readonly Block[],
  base = 0,
): Markish {
  const count = members.flat().length;
  const thinnest = count * members.length > MOST_SEGMENTS ? Math.min(0.5, count / MOST_SEGMENTS) : THINNEST;
  const segments = members.flatMap((bars, own) => {
    const { from, to } = blocks[own];
    const edge = (at: number): number => from + ((to - from) * at) / bars.length;
    return bars.flatMap((probabilities, at) =>
      stack(probabilities, own, base, thinnest).map((segment) => ({
        ...segment,
        x1: edge(at),
        x2: edge(at + 1),
      })),
    );
  });
  return stratify(segments, members.length, ({ cluster }) => cluster).map((own, cluster) =>
    rect(own, {
      x1: 'x1',
      x2: 'x2',
      y1: 'y1',
      y2: 'y2',
      fill: colorOf(cluster),
      shapeRendering: 'crispEdges',
    }),
  );
}

/** Colours repeat beyond this many clusters, so a legend of plain swatches would mislead. */
const MOST_SWATCHES = 8;
const LINE_HEIGHT = 11;

/** Upright names any longer than this, in pixels, would take more room than the bars. */
const LONGEST_UPRIGHT = 130;

/**
 * What names the blocks: a legend and level names when clusters are few, and upright names when they are many.
 * Many long names are numbered, and the legend spells them out.
 */
export function blockLabels(
  clusters: readonly string[],
  blocks: readonly Block[],
  pixels: number,
): { keys: LegendEntry[]; names: Markish; marginBottom: number } {
  const many = clusters.length > MOST_SWATCHES;
  const numbered = many && clusters.some((name) => textWidth(name) > LONGEST_UPRIGHT);
  const upright = many && !numbered && clusters.some((name) => name.length > 2);
  const names = blocks.flatMap(({ from, to }, at) => {
    const room = (to - from) * pixels + 2;
    const level = numbered ? [String(at + 1)] : [clusterLabel(clusters[at]), plain(clusters[at])];
    const name = upright
      ? room >= LINE_HEIGHT && plain(clusters[at])
      : level
          .slice(clusters.length > 4 ? -1 : 0)
          .find((choice) => textWidth(choice) + (many ? 3 : 0) <= room);
    return name && to > from ? { x: (from + to) / 2, name } : [];
  });
  const keys = clusters.map((name, at) => (numbered ? `${plain(name)} (${at + 1})` : clusterLabel(name)));
  const direction = upright
    ? ({ rotate: -90, textAnchor: 'end', lineAnchor: 'middle' } as const)
    : ({ lineAnchor: 'top' } as const);
  return {
    keys: many && !numbered ? [] : clusterKeys(keys, 'square'),
    names: text(names, { x: 'x', text: 'name', frameAnchor: 'bottom', dy: 8, ...direction }),
    marginBottom: Math.ceil(10 + Math.max(16, ...(upright ? names.map(({ name }) => textWidth(name)) : []))),
  };
}
