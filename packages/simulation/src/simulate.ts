import { paperPipelines } from './methods.js';
import { FIGURE_2, paperCells } from './paper.js';
import { runPaperReplicates } from './replicate.js';
import { readSettings, type SimulateOptions } from './settings.js';
import type { Study, StudyArm } from './study.js';
import { summarise } from './summarise.js';

/** Re-runs the simulation study of Liu and Graham, on all cores. */
export async function simulate(options: SimulateOptions = {}): Promise<Study> {
  const { replicates, scenarios, context } = readSettings(options);
  // Scenarios differ in cost, so they take turns: progress is then even, and the time left means something.
  const inputs = Array.from({ length: replicates }, (_, at) =>
    scenarios.map((scenario) => [scenario, at + 1] as const),
  ).flat();
  const outputs = await runPaperReplicates(inputs, context);
  const series = scenarios.flatMap((scenario) => {
    const own = outputs.filter((_, at) => inputs[at][0] === scenario);
    return paperPipelines(scenario).map((pipeline, at) => ({
      scenario,
      pipeline,
      outcomes: own.map((outcomes) => outcomes[at]),
    }));
  });

  const wasRun = ({ scenario }: StudyArm): boolean => scenarios.includes(scenario);
  const cells = paperCells().filter(wasRun);
  const targets = cells
    .filter(({ table }) => table !== '3' && table !== '4')
    .map(({ scenario, method, measure, exponent, paper }) => ({
      scenario,
      method,
      measure,
      targetSd: paper?.hybridSd as number,
      paperExponent: exponent,
    }));
  return summarise(
    { replicates, scenarios, cells, targets, histograms: FIGURE_2.filter(wasRun) },
    series,
    context,
  );
}
