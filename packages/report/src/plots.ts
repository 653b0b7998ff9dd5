import { type Assessment, ClustercertError, type Comparison, checkOptions } from '@clustercert/core';
import type { Choice } from '@clustercert/selection';
import { certaintyFigure } from './figures/certainty.js';
import { disagreementFigure, methodsFigure } from './figures/comparison.js';
import { CRITERIA, type Criterion, criterionFigure } from './figures/criteria.js';
import type { Figure } from './figures/figure.js';
import { mapFigure } from './figures/map.js';
import { membershipFigure } from './figures/membership.js';
import { overlapFigure } from './figures/overlap.js';
import { ratesFigure } from './figures/rates.js';
import { reliabilityFigure } from './figures/reliability.js';
import { splitsFigure } from './figures/splits.js';
import { type SvgOptions, standaloneSvg } from './figures/standalone.js';
import { createStaticDocument } from './static-document.js';
import { assessmentView } from './view/assessment.js';
import { comparisonView } from './view/comparison.js';
import type { MapOptions } from './view/map.js';
import { rowsAt } from './view/rows.js';
import { narrow, selectAll } from './view/selection.js';
import { sliderStops, stopAt } from './view/stops.js';
import { MOST_ROWS } from './view/thinning.js';
import { unitOf } from './wording.js';

/** The rows on the two axes that suit the data, by cluster, with ambiguous and misclassified rows marked. */
export async function mapPlot(result: Assessment, options: MapOptions = {}): Promise<Figure> {
  const view = await assessmentView(result, [stopAt(result)], options);
  return mapFigure(view, rowsAt(view, view.stops[0]));
}

/** A heat map of the mean probability that each cluster's rows give to each cluster. */
export function overlapPlot(result: Assessment): Figure {
  return overlapFigure(result, stopAt(result));
}

/** Each row's probabilities as a stacked bar, sorted by certainty within its cluster. */
export function membershipPlot(result: Assessment): Figure {
  const { positions, labels, weights } = result.scores;
  const { typical } = narrow(selectAll(result), MOST_ROWS, 0, result);
  const rows = typical.map((row) => ({
    ...result.row(positions[row]),
    label: labels[row],
    typical: true,
    weight: weights?.values[row],
  }));
  return membershipFigure(result, rows, result.summary.threshold);
}

/** The histogram of certainty, with the threshold below which a row is ambiguous. */
export function certaintyPlot(result: Assessment): Figure {
  return certaintyFigure(result.summary, stopAt(result));
}

/** The partition-disagreement and soft-misclassification rates against the exponent. */
export function ratesPlot(result: Assessment): Figure {
  return ratesFigure(sliderStops(result), stopAt(result));
}

/** How often the likeliest cluster is the true one, against its probability. The result must have true groups. */
export function reliabilityPlot({ summary }: Assessment): Figure {
  if (summary.reliability) return reliabilityFigure(summary.reliability, unitOf(summary));
  throw new ClustercertError(
    'invalid-data',
    'A reliability plot needs true groups, but this result has none. Give `truth` when assessing.',
  );
}

/** A strip of stacked bars for each method of a comparison, with the rows in one order throughout. */
export function methodsPlot(comparison: Comparison): Figure {
  return methodsFigure(comparisonView(comparison));
}

/** Each method's certainty for the rows on which the methods of a comparison differ most. */
export function disagreementPlot(comparison: Comparison): Figure {
  return disagreementFigure(comparisonView(comparison));
}

/** One criterion of `chooseK` against k, with the k that it picks and the suggested one. */
export function criterionPlot(choice: Choice, criterion: Criterion): Figure {
  checkOptions(
    { criterion: { type: 'choice', choices: Object.keys(CRITERIA) } },
    { criterion: criterion ?? '' },
    'criterionPlot',
  );
  return criterionFigure(choice, criterion);
}

/** How the clusters of `chooseK` split as k grows. */
export function splitsPlot(choice: Choice): Figure {
  return splitsFigure(choice);
}

const SVG_OPTIONS = {
  width: { type: 'integer', min: 240 },
  height: { type: 'integer', min: 160 },
  theme: { type: 'choice', choices: ['light', 'dark', 'auto'] },
} as const;

/** The text of an SVG file that stands alone, with title, legend and caption. Several figures stand side by side. */
export async function toSvg(figures: Figure | readonly Figure[], options: SvgOptions = {}): Promise<string> {
  checkOptions(SVG_OPTIONS, { ...options }, 'toSvg');
  return standaloneSvg([figures].flat(), await createStaticDocument(), options);
}
