import type { Context } from '@clustercert/core';
import { countFits, gatherWarnings, type Series } from './fits.js';
import { armOf } from './methods.js';
import type { PlannedCell } from './paper.js';
import { DESIGNS } from './scenarios.js';
import type { HybridHistogram, Study, StudyArm, StudyCell, TunedExponent } from './study.js';
import {
  exponentForSd,
  hybridBins,
  NO_STATISTICS,
  stackTrials,
  statisticsAt,
  type Trials,
} from './trials.js';
import { typicalData } from './typical-data.js';

/** What to report of a study's outcomes. */
export interface Plan extends Pick<Study, 'replicates' | 'scenarios'> {
  readonly cells: readonly PlannedCell[];
  readonly targets: readonly (StudyArm & Pick<TunedExponent, 'targetSd' | 'paperExponent'>)[];
  readonly histograms: readonly Omit<HybridHistogram, 'bins'>[];
}

const STAGE = 'Summarising replicates';

const keyOf = ({ scenario, method, measure }: StudyArm): string =>
  JSON.stringify([scenario, method, measure]);

function gatherTrials(series: readonly Series[]): (arm: StudyArm) => Trials {
  const byArm = new Map<string, Trials>();
  for (const { scenario, pipeline, outcomes } of series) {
    for (const { name } of [...pipeline.scorers, ...pipeline.baselines]) {
      const trials = outcomes.flatMap((outcome) => outcome.trials.get(name) ?? []);
      byArm.set(keyOf(armOf(scenario, pipeline, name)), stackTrials(trials, DESIGNS[scenario].k));
    }
  }
  return (arm) => byArm.get(keyOf(arm)) as Trials;
}

export async function summarise(plan: Plan, series: readonly Series[], context: Context): Promise<Study> {
  const trialsOf = gatherTrials(series);
  const steps = plan.cells.length + plan.targets.length;
  const cells: StudyCell[] = [];
  for (const { paper, ...cell } of plan.cells) {
    // A baseline's exponent is its own option, and has had its effect already.
    const scored = series.some(({ pipeline }) => pipeline.scorers.some(({ name }) => name === cell.measure));
    cells.push({ ...cell, ...statisticsAt(trialsOf(cell), scored ? (cell.exponent ?? 1) : 1), paper });
    await context.progress(STAGE, cells.length, steps);
  }
  const exponents: TunedExponent[] = [];
  for (const target of plan.targets) {
    const trials = trialsOf(target);
    const exponent = exponentForSd(trials, target.targetSd);
    exponents.push({
      ...target,
      exponent,
      ...(exponent === null ? NO_STATISTICS : statisticsAt(trials, exponent)),
    });
    await context.progress(STAGE, cells.length + exponents.length, steps);
  }
  const quiet = { ...context, progress: async (): Promise<void> => {} };
  return {
    formatVersion: 1,
    replicates: plan.replicates,
    seed: context.seed,
    scenarios: plan.scenarios,
    cells,
    exponents,
    fits: series.flatMap(countFits),
    typicalData: await Promise.all(plan.scenarios.map((scenario) => typicalData(scenario, quiet))),
    histograms: plan.histograms.map((panel) => ({
      ...panel,
      bins: hybridBins(trialsOf(panel), panel.exponent),
    })),
    warnings: series.flatMap(gatherWarnings),
  };
}
