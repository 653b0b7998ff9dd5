import { axisY, dot, gridX, ruleY, text } from '@observablehq/plot';
import type { ComparisonView } from '../view/comparison.js';
import { shorten, whole } from '../wording.js';
import { bottomAxis } from './axes.js';
import type { Figure } from './figure.js';
import { withLegend } from './legend.js';
import { textWidth } from './lines.js';
import { colorOf, methodPosition, shapeOf } from './palette.js';
import { blockLabels, layOutBlocks, stackedBars } from './stacks.js';

/** The distance from one strip to the next, where a strip is 1 high. */
const STRIP_PITCH = 1.4;

/** A strip of stacked bars for each method, with the rows in one order throughout. */
export function methodsFigure({ clusters, sizes, methods }: ComparisonView): Figure {
  const blocks = layOutBlocks(sizes);
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const bars = methods[0].bars.flat().length;
  const base = (at: number): number => (methods.length - 1 - at) * STRIP_PITCH;
  return {
    name: 'methods',
    title: 'How each method shares out the rows',
    caption: `${bars < total ? `${whole(bars)} bars stand for ${whole(total)} rows` : 'One bar for each row'}, in the same order in every strip: by cluster, then by mean certainty over the methods. The foot of a bar is the probability of the assigned cluster.`,
    options(width) {
      const { keys, names, marginBottom } = blockLabels(clusters, blocks, width);
      return withLegend(keys, {
        width,
        height: methods.length * Math.max(76, Math.min(140, 430 / methods.length)) + marginBottom,
        marginTop: 0,
        marginLeft: 0,
        marginRight: 0,
        marginBottom,
        x: { domain: [0, 1], axis: null },
        y: { domain: [0, methods.length * STRIP_PITCH], axis: null },
        marks: [
          methods.map((method, at) => stackedBars(method.bars, blocks, base(at))),
          text(methods, {
            y: (_, at) => base(at) + 1,
            text: ({ label }) => shorten(label, 48),
            frameAnchor: 'left',
            dy: -10,
            fontWeight: 600,
          }),
          names,
        ],
      });
    },
  };
}

/** Each method's certainty for the rows on which they differ most. */
export function disagreementFigure({ methods, disagreements }: ComparisonView): Figure {
  const names = disagreements.map(({ id }) => shorten(id, 14));
  const keys = methods.map(({ label }, at) => ({
    label: shorten(label, 40),
    color: colorOf(methodPosition(at)),
    mark: shapeOf(methodPosition(at)),
  }));
  const ranks = [...names.keys()];
  return {
    name: 'disagreements',
    title: 'Where the methods differ most',
    caption: 'The rows on which two methods lie furthest apart, worst first.',
    options: (width) =>
      withLegend(keys, {
        width,
        height: 21 * ranks.length + 50,
        marginTop: 4,
        marginLeft: Math.ceil(Math.max(0, ...names.map(textWidth))) + 16,
        x: { domain: [0, 1] },
        y: { type: 'point', domain: ranks },
        marks: [
          gridX({ ticks: 5 }),
          bottomAxis('Probability of the assigned cluster', { ticks: 5 }),
          axisY({ tickSize: 0, tickPadding: 12, label: null, tickFormat: (rank) => names[rank] }),
          ruleY(disagreements, {
            y: ranks,
            x1: ({ certainties }) => Math.min(...certainties),
            x2: ({ certainties }) => Math.max(...certainties),
            strokeOpacity: 0.3,
            strokeWidth: 2,
          }),
          methods.map((_, at) =>
            dot(disagreements, {
              y: ranks,
              x: ({ certainties }) => certainties[at],
              r: 4.6,
              fill: keys[at].color,
              fillOpacity: 0.9,
              symbol: keys[at].mark,
            }),
          ),
        ],
      }),
  };
}
