import { dot, line, ruleX, ruleY } from '@observablehq/plot';
import type { Stop } from '../view/stops.js';
import { evenlySpaced } from '../view/thinning.js';
import { percent, significant } from '../wording.js';
import { bottomAxis, leftAxis } from './axes.js';
import type { Figure } from './figure.js';
import { withLegend } from './legend.js';
import { colorOf, INK, PAPER } from './palette.js';

const RATES = [
  { y: 'partitionDisagreement', label: 'Partition disagreement', color: INK, mark: 'line' },
  { y: 'softMisclassification', label: 'Soft misclassification', color: colorOf(5), mark: 'dashes' },
] as const;

/** Both rates over the range of exponents, with the current exponent marked. */
export function ratesFigure(stops: readonly Stop[], current: Stop): Figure {
  const rates = RATES.filter(({ y }) => current[y] !== null);
  const round = stops
    .map(({ exponent }) => exponent)
    .filter((value) => /^[125]e/.test(value.toExponential()));
  return {
    name: 'rates',
    title: 'What the exponent does',
    caption:
      rates.length === 1
        ? 'Partition disagreement is 1 minus the mean certainty. A larger exponent makes good and bad clusters alike look more certain.'
        : 'The mean probability that rows give to clusters other than their own (disagreement), and other than their true group’s (misclassification).',
    options: (width) =>
      withLegend(
        rates.map((rate) => ({ ...rate, label: `${rate.label} ${percent(current[rate.y])}` })),
        {
          width,
          height: 240,
          x: { type: 'log' },
          y: { zero: true, nice: 5 },
          marks: [
            bottomAxis('Exponent', {
              ticks: evenlySpaced(round, 8),
              tickFormat: (value) => significant(value),
            }),
            leftAxis('Rate', { tickFormat: (rate) => `${significant(rate * 100)}%` }),
            ruleY([0], { strokeOpacity: 0.4 }),
            ruleX([current.exponent], { strokeOpacity: 0.35 }),
            rates.map(({ y, color, mark }) => [
              line(stops, {
                x: 'exponent',
                y,
                stroke: color,
                strokeWidth: 2,
                strokeDasharray: mark === 'dashes' ? '5 4' : undefined,
                curve: 'monotone-x',
              }),
              dot([current], { x: 'exponent', y, r: 4.5, fill: color, stroke: PAPER }),
            ]),
          ],
        },
      ),
  };
}
