import {
  type Catalog,
  type Comparison,
  compare as compareMethods,
  type Partitioner,
} from '@clustercert/core';
import { type OutputCell, tableChunks } from '@clustercert/io';
import { loadJob } from '../files/inputs.js';
import { toJson } from '../files/json.js';
import { checkOutputs, deliver } from '../files/outputs.js';
import { loadCatalog } from '../files/plugins.js';
import type { Flags } from '../flags/flags.js';
import { commandLine } from '../job/command-line.js';
import type { Session } from '../terminal/session.js';
import { comparisonText, methodTitles } from '../text/comparison.js';
import { titleOf } from './assessment-output.js';

interface CompareFlags extends Flags {
  readonly scorer?: readonly string[];
  readonly with?: readonly string[];
}

const MEASURES = ['silhouette', 'dissimilarity'];

/** Every soft partitioner on offer that needs no options. */
function allBaselines(catalog: Catalog): Partitioner[] {
  return catalog.entries
    .map(({ definition }) => definition)
    .filter(
      ({ kind, options = {} }) =>
        kind === 'partitioner' && !Object.values(options).some(({ required }) => required),
    )
    .map(({ name }) => catalog.create('partitioner', name))
    .filter(({ soft }) => soft);
}

/** A line for each row and method. */
function* comparisonRows(comparison: Comparison, catalog: Catalog): Generator<OutputCell[]> {
  const { rows, methods, clusters } = comparison;
  const titles = methodTitles(comparison, catalog);
  for (const [position, { id, cluster }] of rows.entries()) {
    for (const [at, method] of methods.entries()) {
      const probabilities = method.probabilities[position] ?? clusters.map(() => null);
      yield [id, cluster, titles[at], probabilities[clusters.indexOf(cluster as string)], ...probabilities];
    }
  }
}

export async function compare(path: string, flags: CompareFlags, session: Session): Promise<void> {
  checkOutputs(flags, [path]);
  const catalog = await loadCatalog(flags.plugin, session);
  const scorers = [...new Set([...MEASURES, ...(flags.scorer ?? [])])].map((spec) =>
    catalog.create('scorer', spec),
  );
  const baselines = flags.with?.map((spec) => catalog.create('partitioner', spec)) ?? allBaselines(catalog);
  const { data, options, notes } = await loadJob(path, flags, catalog, session);
  const comparison = await compareMethods(data, {
    ...options,
    scorers,
    baselines,
    omitUnsuited: !flags.with,
  });
  const title = titleOf(path);
  const header = ['id', 'cluster', 'method', 'certainty', ...comparison.clusters.map((name) => `p_${name}`)];
  const renderings = {
    text: () => [comparisonText(comparison, { title, notes, catalog })],
    csv: () => tableChunks(header, comparisonRows(comparison, catalog)),
    json: () => toJson(comparison, 'Write CSV instead'),
    async html() {
      const { comparisonReport } = await import('@clustercert/report');
      return [await comparisonReport(comparison, { title, notes, command: commandLine(session.argv) })];
    },
  };
  await deliver(renderings, comparison.warnings, flags, session);
}
