import type { HybridHistogram, Scenario, TypicalData } from '@clustercert/simulation';
import { dot, frame, rectY, ruleY, text } from '@observablehq/plot';
import { percent, significant } from '../wording.js';
import { bottomAxis, countTick, leftAxis } from './axes.js';
import type { Figure } from './figure.js';
import { clusterKeys, withLegend } from './legend.js';
import { colorOf, INK, PAPER, shapeOf } from './palette.js';

const SCENARIO_TITLES: Record<Scenario, string> = {
  'binary-2': 'Binary features, two groups',
  'binary-3': 'Binary features, three groups',
  'continuous-2': 'Continuous features, two groups',
  'continuous-3': 'Continuous features, three groups',
};

/** One simulated data set on its first two axes: a panel of Liu and Graham's Figure 1, from `study.typicalData`. */
export function scenarioPlot({ scenario, axes, explained, points }: TypicalData): Figure {
  const members = points.filter(({ group }) => group !== 'hybrid');
  const hybrid = points.filter(({ group }) => group === 'hybrid');
  const groups = [...new Set(members.map(({ group }) => group))];
  const [xLabel, yLabel] = axes.map((axis, at) => `${axis} (${percent(explained[at])})`);
  return {
    name: `scenario-${scenario}`,
    title: SCENARIO_TITLES[scenario],
    caption: `${members.length} individuals and one hybrid, on the first two axes of ${scenario.startsWith('binary') ? 'multiple correspondence' : 'principal component'} analysis.`,
    options: (width) =>
      withLegend(
        [
          ...clusterKeys(groups.map((group) => `Group ${group}`)),
          { label: 'Hybrid', color: INK, mark: 'star' },
        ],
        {
          width,
          height: 300,
          inset: 18,
          color: { type: 'identity' },
          marks: [
            bottomAxis(xLabel),
            leftAxis(yLabel),
            frame({ strokeOpacity: 0.15 }),
            dot(members, {
              x: 'x',
              y: 'y',
              r: 4,
              fill: ({ group }) => colorOf(groups.indexOf(group)),
              symbol: ({ group }: { group: string }) => shapeOf(groups.indexOf(group)),
              fillOpacity: 0.85,
            }),
            dot(hybrid, { x: 'x', y: 'y', r: 6, symbol: 'star', fill: INK }),
            text(hybrid, {
              x: 'x',
              y: 'y',
              text: 'id',
              dx: 12,
              textAnchor: 'start',
              fill: INK,
              stroke: PAPER,
            }),
          ],
        },
      ),
  };
}

/** The hybrid's certainty over the replicates: a panel of Liu and Graham's Figure 2, from `study.histograms`. */
export function hybridPlot({ measure, exponent, bins }: HybridHistogram): Figure {
  return {
    name: `hybrid-${measure}-${exponent}`,
    title: `${measure[0].toUpperCase()}${measure.slice(1)} measure, exponent ${significant(exponent)}`,
    caption: '',
    options: (width) =>
      withLegend([], {
        width,
        height: 220,
        x: { domain: [0, 1] },
        y: { nice: 4 },
        marks: [
          bottomAxis('The hybrid’s certainty for cluster 1', { ticks: 5 }),
          leftAxis('Replicates', { ticks: 4, tickFormat: countTick }),
          rectY(bins, { x1: 'from', x2: 'to', y: 'count', fill: colorOf(0), insetLeft: 1 }),
          ruleY([0], { strokeOpacity: 0.4 }),
        ],
      }),
  };
}
