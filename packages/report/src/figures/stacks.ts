import { type Markish, rect, text } from '@observablehq/plot';
import { clusterLabel, shorten } from '../wording.js';
import { textWidth } from './legend.js';
import { colorOf } from './palette.js';

/** A cluster's stretch of a row of bars, from 0 to 1. */
export interface Block {
  readonly from: number;
  readonly to: number;
}

/** Slivers thinner than this cannot be seen, and are most of the shapes when clusters are many. */
const THINNEST = 0.002;

/** How many bars to draw across a figure, so that its shapes stay in the low thousands. */
export function barAllowance(clusters: number, strips = 1): number {
  return Math.max(2 * clusters, Math.min(400, Math.floor(5000 / clusters / strips)));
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

/**
 * A bar for each row of probabilities, by cluster, with the row's own cluster at the foot.
 * They stand on `base` and are 1 high.
 */
export function stackedBars(
  members: readonly (readonly (readonly number[])[])[],
  blocks: readonly Block[],
  base = 0,
): Markish {
  const segments = members.flatMap((bars, own) =>
    bars.flatMap((probabilities, at) => {
      const step = (blocks[own].to - blocks[own].from) / bars.length;
      const x1 = blocks[own].from + at * step;
      let top = base;
      return [own, ...[...probabilities.keys()].filter((cluster) => cluster !== own)].flatMap((cluster) => {
        const y1 = top;
        top += probabilities[cluster];
        return top - y1 < THINNEST ? [] : { x1, x2: x1 + step, y1, y2: top, cluster };
      });
    }),
  );
  return members.map((_, cluster) =>
    rect(
      segments.filter((segment) => segment.cluster === cluster),
      { x1: 'x1', x2: 'x2', y1: 'y1', y2: 'y2', fill: colorOf(cluster), shapeRendering: 'crispEdges' },
    ),
  );
}

/** Each cluster's name under its block, as fully as there is room for. */
export function blockNames(clusters: readonly string[], blocks: readonly Block[], pixels: number): Markish {
  const names = blocks.flatMap(({ from, to }, at) => {
    const choices = [
      clusterLabel(clusters[at]),
      ...[24, 12, 8, 4].map((most) => shorten(clusters[at], most)),
    ];
    const name = choices.find((choice) => textWidth(choice) <= (to - from) * pixels + 2);
    return name === undefined || to === from ? [] : { x: (from + to) / 2, name };
  });
  return text(names, { x: 'x', text: 'name', frameAnchor: 'bottom', lineAnchor: 'top', dy: 8 });
}
