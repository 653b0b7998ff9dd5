import { createCatalog, type Diagnostic, type RunOptions } from '@clustercert/core';
import { refuseOption, rewordMessages } from '@clustercert/core/internal';
import { csvChunks, jsonChunks } from '@clustercert/io';
import { builtInPlugins } from '../../../../cli/src/job/built-ins.js';
import { type Job, readJob } from '../../../../cli/src/job/job.js';
import { DEFAULT_SCORER } from '../../../../cli/src/job/methods.js';
import { type Scored, scoreJob } from '../../../../cli/src/job/score.js';
import type { SideFile } from '../../../../cli/src/job/settings.js';
import { chooseJob } from '../../../../cli/src/job/structure.js';
import type { Files } from '../files.js';
import type { SideChoice } from '../form.js';
import { BAD_K, parseK, type Settings, toCommand } from '../settings.js';
import { asField } from '../wording.js';
import { companionOf } from './columns.js';

export interface Listeners extends RunOptions {
  /** Called before the run, which the diagnostics may explain if it is refused. */
  readonly onDiagnostics?: (diagnostics: readonly Diagnostic[]) => void;
}

/** What a command writes, and what the page says beside it. */
export interface Outcome {
  readonly command: string;
  /** The report as the page shows it. The one in `files` stands alone. */
  readonly html: string;
  readonly files: Partial<Record<'html' | 'csv' | 'json', Blob>>;
  /** The distance that was used. Precomputed distances have none. */
  readonly distance?: string;
  /** What the settings left open, and the run chose. */
  readonly chosen: { readonly distance: boolean; readonly k?: number };
  /** The sentence that says so, if the test found no clusters. */
  readonly noClusters?: string;
  readonly diagnostics: readonly Diagnostic[];
  /** The warnings that are neither of the last two. */
  readonly warnings: readonly string[];
}

const catalog = createCatalog(builtInPlugins());

function sideFile(side: SideChoice | undefined): SideFile | undefined {
  if (!side) return undefined;
  const { file, column, format } = side;
  const overridden = Object.values(format).some((value) => value !== undefined);
  return { source: file, name: file.name, column, format: overridden ? format : undefined };
}

async function openJob(files: Files, settings: Settings, { onDiagnostics, ...run }: Listeners): Promise<Job> {
  const { command, scorer, sides, read, k, ...rest } = settings;
  const { main, companions } = files;
  const job = await readJob(
    // Given the File itself, a reader fetches only the parts that it needs.
    { source: main, name: main.name, size: main.size },
    {
      ...rest,
      ...run,
      read: companions.length > 0 ? { ...read, companion: companionOf(files) } : read,
      k: k === undefined ? undefined : (parseK(k) ?? refuseOption(BAD_K)),
      labelsFile: sideFile(sides.labels),
      truthFile: sideFile(sides.truth),
    },
    catalog,
    asField,
  );
  onDiagnostics?.(rewordMessages(job.findings, asField).diagnostics ?? []);
  return job;
}

/** The steps of `clustercert score`, in its order, so that the same error comes first. */
export async function assessFiles(
  files: Files,
  settings: Settings,
  run: Listeners,
): Promise<Scored & { job: Job }> {
  const scorer = catalog.create('scorer', settings.scorer ?? DEFAULT_SCORER);
  const job = await openJob(files, settings, run);
  return { job, ...(await scoreJob(job, scorer)) };
}

/** What differs between the commands. */
interface Product {
  readonly job: Job;
  /** The number of clusters, if the run chose it. */
  readonly k?: number;
  readonly messages: { readonly warnings: readonly string[]; readonly diagnostics?: readonly Diagnostic[] };
  readonly files: Outcome['files'];
  report(options: { title: string; command: string; embedded: boolean }): Promise<string>;
}

async function score(files: Files, settings: Settings, run: Listeners): Promise<Product> {
  const { job, result, notes } = await assessFiles(files, settings, run);
  const { assessmentReport } = await import('@clustercert/report');
  return {
    job,
    k: job.options.labels || job.options.k ? undefined : result.method.k,
    messages: result,
    files: {
      csv: new Blob([...csvChunks(result)], { type: 'text/csv' }),
      json: new Blob([...jsonChunks(result)], { type: 'application/json' }),
    },
    report: (options) => assessmentReport(result, { ...options, notes, embedding: job.dataset.embedding }),
  };
}

async function choose(files: Files, settings: Settings, run: Listeners): Promise<Product> {
  const job = await openJob(files, settings, run);
  const choice = await chooseJob(job);
  const { selectionReport } = await import('@clustercert/report');
  return {
    job,
    messages: choice,
    files: { json: new Blob([`${JSON.stringify(choice, null, 2)}\n`], { type: 'application/json' }) },
    report: (options) => selectionReport(choice, { ...options, notes: job.notes }),
  };
}

export async function runCommand(files: Files, settings: Settings, run: Listeners): Promise<Outcome> {
  const product = await (settings.command === 'score' ? score : choose)(files, settings, run);
  run.onProgress?.({ stage: 'Drawing the report', done: 0, total: 0 });
  const heading = { title: files.main.name, command: toCommand(files.main, settings) };
  const page = new Blob([await product.report({ ...heading, embedded: false })], { type: 'text/html' });
  const { NO_CLUSTERS } = await import('@clustercert/selection');
  const { warnings, diagnostics = [] } = product.messages;
  const distance = product.job.options.dissimilarity?.name;
  const shownApart = [NO_CLUSTERS, ...diagnostics.map(({ message }) => message)];
  return {
    command: heading.command,
    html: await product.report({ ...heading, embedded: true }),
    files: { html: page, ...product.files },
    distance,
    chosen: { distance: distance !== undefined && settings.distance === undefined, k: product.k },
    noClusters: warnings.find((warning) => warning === NO_CLUSTERS),
    diagnostics,
    warnings: warnings.filter((warning) => !shownApart.includes(warning)),
  };
}
