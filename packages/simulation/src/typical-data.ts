import { type Context, project, toMatrix, toTable } from '@clustercert/core';
import { mca, pca } from '@clustercert/ordination';
import { DESIGNS, generateData } from './scenarios.js';
import type { Scenario, TypicalData } from './study.js';

/** The scenario's first replicate on its first two axes, as in the paper's Figure 1. */
export async function typicalData(scenario: Scenario, context: Context): Promise<TypicalData> {
  const { rows, groups } = generateData(scenario, { seed: context.seed });
  const table = toTable(rows);
  const projection = await (DESIGNS[scenario].binary ? mca : pca)({ dimensions: 2 }).fit(table, context);
  const { axes, explained } = projection;
  const { values } = toMatrix(project(table, projection));
  return {
    scenario,
    axes: [axes[0], axes[1]],
    explained: [explained[0], explained[1]],
    points: groups.map((group, row) => ({
      id: String(row + 1),
      group: group ?? 'hybrid',
      x: values[2 * row],
      y: values[2 * row + 1],
    })),
  };
}
