import { consensus } from '@clustercert/calibrators';
import {
  certaintyPlot,
  criterionPlot,
  type Figure,
  mapPlot,
  membershipPlot,
  methodsPlot,
  overlapPlot,
  ratesPlot,
  reliabilityPlot,
  splitsPlot,
} from '@clustercert/report';
import * as analyses from './analyses.js';

/** Every figure that a page may show as `./figures/NAME.svg`. */
export async function allFigures(): Promise<Record<string, Figure>> {
  const iris = await analyses.paperIrises();
  const choice = await analyses.irisChoice();
  const cells = await analyses.cells();
  return {
    'iris-map': await mapPlot(iris),
    'iris-membership': membershipPlot(iris),
    'iris-certainty': certaintyPlot(iris),
    'iris-overlap': overlapPlot(iris),
    'iris-rates': ratesPlot(iris),
    'penguins-map': await mapPlot(await analyses.penguins()),
    'reliability-default': reliabilityPlot(await analyses.plainIrises()),
    'reliability-consensus': reliabilityPlot(await analyses.plainIrises({ calibrate: consensus() })),
    'choose-k-silhouette': criterionPlot(choice, 'meanSilhouette'),
    'choose-k-splits': splitsPlot(choice),
    'compare-methods': methodsPlot(await analyses.comparedIrises()),
    'clinic-membership': membershipPlot(await analyses.clinic()),
    'cells-map': await mapPlot(cells.result, { embedding: cells.embedding }),
    'cells-overlap': overlapPlot(cells.result),
    'meadow-map': await mapPlot(await analyses.meadow()),
    'new-rows-map': await mapPlot(await analyses.newPenguins()),
  };
}
