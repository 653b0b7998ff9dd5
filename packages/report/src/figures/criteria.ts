import type { Candidate, Choice } from '@clustercert/selection';
import { dot, line, pointerX, ruleX, tip } from '@observablehq/plot';
import { evenlySpaced } from '../view/thinning.js';
import { significant } from '../wording.js';
import { bottomAxis, briefTicks, leftAxis } from './axes.js';
import type { Figure } from './figure.js';
import { type LegendEntry, withLegend } from './legend.js';
import { colorOf, INK, PAPER } from './palette.js';

export const CRITERIA = {
  meanSilhouette: {
    rule: 'silhouette',
    title: 'Silhouette',
    axis: 'Mean width',
    caption: 'How much nearer rows are to their own cluster than to the next. The rule picks the highest.',
  },
  calinskiHarabasz: {
    rule: 'calinskiHarabasz',
    title: 'Calinski–Harabasz',
    axis: 'Index',
    caption: 'The variance between clusters over that within them. The rule picks the highest.',
  },
  gap: {
    rule: 'gap',
    title: 'Gap statistic',
    axis: 'Gap ± its error',
    caption:
      'How much tighter the clusters are than in uniform data. The rule picks the first k within one error of the next.',
  },
  stability: {
    rule: 'stability',
    title: 'Stability',
    axis: 'Adjusted Rand index',
    caption:
      'How well subsamples give the same clusters. The rule picks the largest k among the most stable.',
  },
} as const;

/** A field of a candidate that can be plotted against k. */
export type Criterion = keyof typeof CRITERIA;

/** One criterion against k, with its own pick and the suggestion marked. */
export function criterionFigure({ candidates, picks, suggested }: Choice, criterion: Criterion): Figure {
  const { rule, title, axis, caption } = CRITERIA[criterion];
  const points = candidates.filter((candidate) => candidate[criterion] !== null);
  const y = (candidate: Candidate): number => candidate[criterion] ?? 0;
  const ks = candidates.map(({ k }) => k);
  const shown = [suggested].filter((k) => ks.includes(k));
  const keys: LegendEntry[] = [
    { label: `Picks ${picks[rule] ?? 'none'}`, color: INK, mark: 'ring' },
    ...shown.map((k) => ({ label: `Suggested ${k}`, color: INK, mark: 'dashes' }) as const),
  ];
  return {
    name: rule,
    title,
    caption: points.length > 0 ? caption : 'It has no finite value at any k.',
    options: (width) =>
      withLegend(keys, {
        width,
        height: 200,
        inset: 9,
        x: { domain: [ks[0] - 0.01, Math.max(...ks) + 0.01] },
        y: points.length > 0 ? { nice: 4 } : { domain: [0, 1] },
        marks: [
          bottomAxis('Number of clusters, k', {
            ticks: evenlySpaced(ks, Math.floor(width / 22)),
            tickFormat: 'd',
          }),
          leftAxis(axis, { ticks: 4, tickFormat: briefTicks(points.map(y)) }),
          ruleX(shown, { strokeDasharray: '4 3', strokeOpacity: 0.6 }),
          ruleX(criterion === 'gap' ? points : [], {
            x: 'k',
            y1: (point) => y(point) - (point.gapError ?? 0),
            y2: (point) => y(point) + (point.gapError ?? 0),
            stroke: colorOf(0),
          }),
          line(points, { x: 'k', y, stroke: colorOf(0), strokeWidth: 2 }),
          dot(points, { x: 'k', y, r: 3.5, fill: colorOf(0), stroke: PAPER }),
          dot(
            points.filter(({ k }) => k === picks[rule]),
            { x: 'k', y, r: 7.5, stroke: INK, strokeWidth: 1.3 },
          ),
          tip(
            points,
            pointerX({
              x: 'k',
              y,
              fill: PAPER,
              title: (point) => `k = ${point.k}: ${significant(y(point))}`,
            }),
          ),
        ],
      }),
  };
}
