import { ClustercertError, quote } from '@clustercert/core';
import { armOf, type Pipeline, type StudyMethod, toPipeline } from './methods.js';
import type { PlannedCell } from './paper.js';
import { type Outcome, runReplicate } from './replicate.js';
import { DESIGNS } from './scenarios.js';
import { readSettings, type SimulateOptions, STAGE } from './settings.js';
import type { Scenario, Study } from './study.js';
import { type Plan, summarise } from './summarise.js';

const PARTS = ['name', 'reduce', 'dissimilarity', 'partitioner', 'scorers', 'baselines'];

/** A bare partitioner has a name too, and would otherwise get the defaults' results under it. */
function checkParts(method: StudyMethod): void {
  const unknown = Object.keys(method).find((key) => !PARTS.includes(key));
  if (unknown === undefined) return;
  throw new ClustercertError(
    'invalid-option',
    `A method to simulate is made of ${PARTS.join(', ')}, but this one has ${quote(unknown)}. Name each part, as in { partitioner: pam() }.`,
  );
}

function checkNames({ scorers, baselines }: Pipeline): void {
  const names = [...scorers, ...baselines].map(({ name }) => name);
  const repeated = names.find((name, at) => names.indexOf(name) < at);
  if (repeated === undefined) return;
  throw new ClustercertError(
    'invalid-option',
    `Results are listed by name, but two scorers or baselines are called ${quote(repeated)}. Rename one, as in { ...method, name: 'other' }.`,
  );
}

function planCells(scenario: Scenario, pipeline: Pipeline): PlannedCell[] {
  const cell = (measure: string, exponent: number | null): PlannedCell => ({
    table: null,
    ...armOf(scenario, pipeline, measure),
    exponent,
    paper: null,
  });
  return [
    ...pipeline.scorers.map(({ name }) => cell(name, 1)),
    ...pipeline.baselines.map(({ name }) => cell(name, null)),
  ];
}

function planTargets(scenario: Scenario, pipeline: Pipeline): Plan['targets'] {
  return pipeline.scorers.flatMap(({ name }) =>
    DESIGNS[scenario].targets.map((targetSd) => ({
      ...armOf(scenario, pipeline, name),
      targetSd,
      paperExponent: null,
    })),
  );
}

/**
 * Puts any method, such as a plugin's, through the study: the same data sets as `simulate` with that seed, and
 * the same statistics. `cells` has each scorer at exponent 1 and each baseline, and `exponents` has each scorer
 * tuned to the paper's targets. It runs on the calling thread, since a method cannot be sent to another.
 */
export async function simulateMethod(method: StudyMethod, options: SimulateOptions = {}): Promise<Study> {
  const { replicates, scenarios, context } = readSettings(options);
  checkParts(method);
  const pipeline = toPipeline(method);
  checkNames(pipeline);
  const series = scenarios.map((scenario) => ({ scenario, pipeline, outcomes: [] as Outcome[] }));
  for (let replicate = 1; replicate <= replicates; replicate++) {
    for (const { scenario, outcomes } of series) {
      outcomes.push(...(await runReplicate(scenario, [pipeline], replicate, context)));
    }
    await context.progress(STAGE, replicate * series.length, replicates * series.length);
  }
  const cells = scenarios.flatMap((scenario) => planCells(scenario, pipeline));
  const targets = scenarios.flatMap((scenario) => planTargets(scenario, pipeline));
  return summarise({ replicates, scenarios, cells, targets, histograms: [] }, series, context);
}
