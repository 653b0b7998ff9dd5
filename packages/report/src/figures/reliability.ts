import { counted, type ReliabilityBin } from '@clustercert/core';
import { dot, line, pointer, tip } from '@observablehq/plot';
import { decimal, percent } from '../wording.js';
import { bottomAxis, leftAxis } from './axes.js';
import type { Figure } from './figure.js';
import { withLegend } from './legend.js';
import { colorOf, NEUTRAL, PAPER } from './palette.js';

const describe = ({ count, meanProbability, accuracy }: ReliabilityBin, unit: string): string =>
  `${counted(count, unit)}\nMean probability ${decimal(meanProbability)}\nRight for ${percent(accuracy)}`;

/** How often the likeliest cluster is the true one, against its probability. */
export function reliabilityFigure(reliability: readonly ReliabilityBin[], unit: string): Figure {
  const bins = reliability.filter(({ count }) => count > 0);
  const place = { x: 'meanProbability', y: 'accuracy' };
  return {
    name: 'reliability',
    title: 'Do the certainties behave as probabilities?',
    caption:
      'Rows are binned by their top probability; a larger dot holds more rows. Above the diagonal the probabilities are too low, and below it they are too high.',
    options: (width) =>
      withLegend(
        [
          { label: 'Observed', color: colorOf(0), mark: 'circle' },
          { label: 'Perfectly calibrated', color: NEUTRAL, mark: 'dashes' },
        ],
        {
          width,
          height: 280,
          insetTop: 8,
          x: { domain: [0, 1] },
          y: { domain: [0, 1] },
          r: { range: [2, 11] },
          marks: [
            bottomAxis('Probability of the likeliest cluster', { ticks: 5 }),
            leftAxis('Share of rows for which it is right'),
            line([0, 1], { x: (end) => end, y: (end) => end, stroke: NEUTRAL, strokeDasharray: '4 4' }),
            line(bins, { ...place, stroke: colorOf(0), strokeOpacity: 0.5 }),
            dot(bins, { ...place, r: 'count', fill: colorOf(0), stroke: PAPER }),
            tip(bins, pointer({ ...place, title: (bin) => describe(bin, unit), fill: PAPER })),
          ],
        },
      ),
  };
}
