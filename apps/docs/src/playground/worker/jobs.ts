import { type Assessment, assess, createCatalog, type RunOptions } from '@clustercert/core';
import {
  csvChunks,
  describeColumns,
  jsonChunks,
  type ReadOptions,
  type TableDescription,
} from '@clustercert/io';
import { assessmentReport } from '@clustercert/report';
import { builtInPlugins } from '../../../../cli/src/job/built-ins.js';
import { DEFAULT_SCORER, readJob } from '../../../../cli/src/job/job.js';
import { type Settings, toCommand } from '../settings.js';

/** What `score` writes, and the command that would write the same. */
export interface Outcome {
  readonly command: string;
  readonly html: string;
  readonly files: Record<'html' | 'csv' | 'json', Blob>;
}

/** The steps of `clustercert score`, in its order, so that the same error comes first. */
export async function assessFile(
  file: File,
  { scorer: spec = DEFAULT_SCORER, ...job }: Settings,
  run: RunOptions,
): Promise<{ result: Assessment; notes: readonly string[] }> {
  const catalog = createCatalog(builtInPlugins());
  const scorer = catalog.create('scorer', spec);
  const opened = { source: file.stream(), name: file.name, size: file.size };
  const { data, options, notes } = await readJob(opened, { ...job, ...run }, catalog);
  return { result: await assess(data, { ...options, scorer }), notes };
}

function describe(file: File, options: ReadOptions, run: RunOptions): Promise<TableDescription> {
  return describeColumns(file.stream(), { ...options, ...run, name: file.name, size: file.size });
}

async function score(file: File, settings: Settings, run: RunOptions): Promise<Outcome> {
  const { result, notes } = await assessFile(file, settings, run);
  run.onProgress?.({ stage: 'Drawing the report', done: 0, total: 0 });
  const command = toCommand(file.name, settings);
  const html = await assessmentReport(result, { title: file.name, notes, command });
  const files = {
    html: new Blob([html], { type: 'text/html' }),
    csv: new Blob([...csvChunks(result)], { type: 'text/csv' }),
    json: new Blob([...jsonChunks(result)], { type: 'application/json' }),
  };
  return { command, html, files };
}

/** What the page can ask of the worker. */
export const jobs = { describe, score };
