import { counted } from '@clustercert/core';
import type { Choice } from '@clustercert/selection';
import { dot, link, pointer, rect, text, tip } from '@observablehq/plot';
import { type Edge, layOutSplits, type Node } from '../view/splits.js';
import type { Figure } from './figure.js';
import { withLegend } from './legend.js';
import { colorOf, INK, PAPER } from './palette.js';

const LEVEL_HEIGHT = 58;
const MARGIN = 50;
const SMALLEST_LABELLED = 7;

/** How clusters split as k grows: a clustering tree, as in Zappia and Oshlack (2018). */
export function splitsFigure(choice: Choice): Figure {
  const { candidates, suggested } = choice;
  const { nodes, edges } = layOutSplits(choice);
  const largest = nodes.reduce((most, { size }) => Math.max(most, size), 1);
  const levels = [...candidates.keys()];
  const place = { x: 'x', y: 'level' };
  return {
    name: 'splits',
    title: 'How the clusters split as k grows',
    caption:
      'Each circle is a cluster, and a larger one holds more rows. Lines follow the rows to the next k, and are thicker for more rows. Real clusters keep their rows from one k to the next; where lines cross and merge, the clusters are arbitrary.',
    options(width) {
      const radius = ({ size, k }: Node): number =>
        Math.min((0.48 * (width - MARGIN)) / k, 7 + 15 * Math.sqrt(size / largest));
      return withLegend([], {
        width,
        height: LEVEL_HEIGHT * levels.length,
        marginLeft: MARGIN,
        marginTop: 0,
        marginRight: 0,
        marginBottom: 0,
        x: { domain: [0, 1], axis: null },
        y: { domain: [levels.length - 0.5, -0.5], axis: null },
        r: { type: 'identity' },
        color: { type: 'identity' },
        opacity: { type: 'identity' },
        marks: [
          rect(
            levels.filter((level) => candidates[level].k === suggested),
            {
              y1: (at) => at - 0.45,
              y2: (at) => at + 0.45,
              insetLeft: -MARGIN,
              rx: 8,
              fill: INK,
              fillOpacity: 0.07,
            },
          ),
          text(candidates, { y: levels, text: ({ k }) => `k = ${k}`, frameAnchor: 'left', dx: 6 - MARGIN }),
          link(edges, {
            x1: ({ from }: Edge) => from.x,
            y1: ({ from }: Edge) => from.level,
            x2: ({ to }: Edge) => to.x,
            y2: ({ to }: Edge) => to.level,
            curve: 'bump-y',
            stroke: ({ from }: Edge) => colorOf(from.lineage),
            strokeWidth: ({ rows }: Edge) => 1 + (16 * rows) / largest,
            strokeOpacity: ({ rows, to }: Edge) => 0.25 + (0.35 * rows) / to.size,
          }),
          dot(nodes, { ...place, r: radius, fill: PAPER }),
          dot(nodes, {
            ...place,
            r: radius,
            fill: ({ lineage }) => colorOf(lineage),
            fillOpacity: 0.35,
            stroke: ({ lineage }) => colorOf(lineage),
          }),
          text(
            nodes.filter((node) => radius(node) >= SMALLEST_LABELLED),
            { ...place, text: ({ cluster }) => String(cluster), fontWeight: 600, fontSize: 11 },
          ),
          tip(
            nodes,
            pointer({
              ...place,
              fill: PAPER,
              title: ({ k, cluster, size }) => `Cluster ${cluster} of ${k}: ${counted(size, 'row')}`,
            }),
          ),
        ],
      });
    },
  };
}
