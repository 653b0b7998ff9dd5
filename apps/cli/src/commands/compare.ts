import {
  type Catalog,
  type Comparison,
  compare as compareMethods,
  type Partitioner,
} from '@clustercert/core';
import { rewordOptions } from '@clustercert/core/internal';
import { type OutputCell, type TextColumn, tableChunks } from '@clustercert/io';
import { toJson } from '../files/json.js';
import { checkOutputs, deliver, type Renderings } from '../files/outputs.js';
import { loadCatalog } from '../files/plugins.js';
import type { Flags } from '../flags/flags.js';
import { asFlag, commandLine } from '../job/command-line.js';
import { withFindings } from '../job/findings.js';
import { findStructure, settleK } from '../job/structure.js';
import type { Session } from '../terminal/session.js';
import { comparisonText, methodTitles } from '../text/comparison.js';
import { titleOf } from './assessment-output.js';
import { adviseSampling, startJob } from './diagnosed.js';

interface CompareFlags extends Flags {
  readonly scorer?: readonly string[];
  readonly with?: readonly string[];
}

const PAPERS_SCORERS = ['silhouette', 'dissimilarity'];

/** Every soft partitioner that needs no options. */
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
function* comparisonRows(
  comparison: Comparison,
  kept: readonly TextColumn[],
  catalog: Catalog,
): Generator<OutputCell[]> {
  const { rows, methods, clusters } = comparison;
  const titles = methodTitles(comparison, catalog);
  for (const [position, { id, cluster }] of rows.entries()) {
    const carried = kept.map(({ cells }) => cells[position]);
    for (const [at, method] of methods.entries()) {
      const probabilities = method.probabilities[position] ?? clusters.map(() => null);
      const certainty = probabilities[clusters.indexOf(cluster as string)];
      yield [id, cluster, titles[at], certainty, ...probabilities, ...carried];
    }
  }
}

function comparisonHeader({ clusters }: Comparison, kept: readonly TextColumn[]): string[] {
  const own = ['id', 'cluster', 'method', 'certainty', ...clusters.map((name) => `p_${name}`)];
  return [...own, ...kept.map(({ name }) => (own.includes(name) ? `${name}_input` : name))];
}

export async function compare(path: string, flags: CompareFlags, session: Session): Promise<void> {
  checkOutputs(flags, [path]);
  const catalog = await loadCatalog(flags.plugin, session);
  const scorers = [...new Set([...PAPERS_SCORERS, ...(flags.scorer ?? [])])].map((spec) =>
    catalog.create('scorer', spec),
  );
  const baselines = flags.with?.map((spec) => catalog.create('partitioner', spec)) ?? allBaselines(catalog);
  const job = await settleK(await startJob(path, flags, catalog, session));
  adviseSampling(job, session);
  const compared = await compareMethods(job.data, {
    ...job.options,
    scorers,
    baselines,
    omitUnsuited: !flags.with,
  });
  const omitted = compared.omitted.map(({ name, reason }) => ({
    name,
    reason: rewordOptions(reason, asFlag),
  }));
  const comparison = withFindings({ ...compared, omitted }, await findStructure(job, compared), asFlag);

  const [title, { notes }, { kept = [] }] = [titleOf(path), job, job.dataset];
  const renderings: Renderings = {
    text: () => [comparisonText(comparison, { title, notes, catalog })],
    table: (format) =>
      tableChunks(comparisonHeader(comparison, kept), comparisonRows(comparison, kept, catalog), format),
    json: () => toJson(comparison, 'Write CSV instead'),
    async html() {
      const { comparisonReport } = await import('@clustercert/report');
      return [await comparisonReport(comparison, { title, notes, command: commandLine(session.argv) })];
    },
  };
  await deliver(renderings, comparison, flags, session);
}
