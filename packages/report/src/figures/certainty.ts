import { counted, type Summary } from '@clustercert/core';
import { pointerX, rect, rectY, ruleX, ruleY, tip } from '@observablehq/plot';
import type { Stop } from '../view/stops.js';
import { countedAre, decimal, significant, unitHeading, unitOf } from '../wording.js';
import { bottomAxis, countTick, leftAxis } from './axes.js';
import type { Figure } from './figure.js';
import { withLegend } from './legend.js';
import { INK, NEUTRAL, PAPER } from './palette.js';

/** The histogram of certainty, with the threshold below which a row is ambiguous. */
export function certaintyFigure(
  summary: Summary,
  { histogram, threshold, ambiguous, quantile }: Stop,
): Figure {
  const unit = unitOf(summary);
  const rule =
    quantile === null
      ? 'The threshold is fixed.'
      : `The threshold marks the least certain ${significant(100 * quantile)}%, however clear the clusters are.`;
  const bins = histogram
    .map((count, at) => ({ from: at / histogram.length, to: (at + 1) / histogram.length, count }))
    .filter(({ count }) => count > 0);
  const tallest = Math.max(1, ...histogram);
  return {
    name: 'certainty',
    title: 'How certain the rows are',
    caption: `${countedAre(ambiguous, unit)} ambiguous, with a certainty below the threshold. ${rule}`,
    options: (width) =>
      withLegend([{ label: `Threshold ${decimal(threshold)}`, color: INK, mark: 'dashes' }], {
        width,
        height: 240,
        x: { domain: [0, 1] },
        y: { domain: [0, tallest] },
        marks: [
          bottomAxis('Certainty', { ticks: 5 }),
          leftAxis(unitHeading(summary), { ticks: 3, tickFormat: countTick }),
          rect([threshold], { x1: 0, x2: (end) => end, fill: INK, fillOpacity: 0.06 }),
          // The extra pixel keeps a handful of rows visible beside thousands.
          rectY(bins, {
            x1: 'from',
            x2: 'to',
            y2: 'count',
            y1: 0,
            fill: NEUTRAL,
            insetLeft: 1,
            insetTop: -1,
          }),
          ruleY([0], { strokeOpacity: 0.4 }),
          ruleX([threshold], { strokeDasharray: '4 3', strokeWidth: 1.3 }),
          tip(
            bins,
            pointerX({
              x1: 'from',
              x2: 'to',
              y: 'count',
              fill: PAPER,
              title: ({ from, to, count }) =>
                `${counted(count, unit)} from ${decimal(from)} to ${decimal(to)}`,
            }),
          ),
        ],
      }),
  };
}
