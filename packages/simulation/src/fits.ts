import { counted } from '@clustercert/core';
import { armOf, type Pipeline } from './methods.js';
import type { Ending, Outcome } from './replicate.js';
import type { FitCounts, Scenario } from './study.js';

/** One pipeline's outcomes over the replicates of a scenario. */
export interface Series {
  readonly scenario: Scenario;
  readonly pipeline: Pipeline;
  readonly outcomes: readonly Outcome[];
}

const MOST_KINDS = 5;

export function countFits({ scenario, pipeline, outcomes }: Series): FitCounts[] {
  const names = new Set([pipeline.partitioner, ...pipeline.baselines].map(({ name }) => name));
  return [...names].map((partitioner) => {
    const endings = outcomes.flatMap((outcome) => outcome.endings.get(partitioner) ?? []);
    const count = (way: keyof Ending): number => endings.filter((ending) => ending[way]).length;
    return {
      scenario,
      method: armOf(scenario, pipeline, partitioner).method,
      partitioner,
      failed: outcomes.length - endings.length,
      notConverged: count('notConverged'),
      flat: count('flat'),
      collapsed: count('collapsed'),
    };
  });
}

/** The commonest kinds of warning, each once with a count. Those that differ only in their numbers are one kind. */
export function gatherWarnings({ scenario, pipeline, outcomes }: Series): string[] {
  const kinds = new Map<string, { first: string; replicates: Set<Outcome> }>();
  for (const outcome of outcomes) {
    for (const first of outcome.warnings) {
      const pattern = first.replace(/\d[\d,.]*/g, '');
      const kind = kinds.get(pattern) ?? { first, replicates: new Set<Outcome>() };
      kind.replicates.add(outcome);
      kinds.set(pattern, kind);
    }
  }
  return [...kinds.values()]
    .sort((a, b) => b.replicates.size - a.replicates.size)
    .slice(0, MOST_KINDS)
    .map(({ first, replicates }) => {
      // A baseline's warning opens with its name, and belongs where the tables list that baseline.
      const { method } = armOf(scenario, pipeline, first.match(/^\w+/)?.[0] ?? '');
      return `${scenario}, ${method}, in ${counted(replicates.size, 'replicate')}: ${first}`;
    });
}
