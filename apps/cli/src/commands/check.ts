import { ClustercertError } from '@clustercert/core';
import { refuseOption } from '@clustercert/core/internal';
import { type ColumnDescription, describeColumns, tableChunks } from '@clustercert/io';
import { openFile } from '@clustercert/io/node';
import { loadJob, rereadable } from '../files/inputs.js';
import { checkOutputs, deliver, formatOf, type Renderings } from '../files/outputs.js';
import { loadCatalog } from '../files/plugins.js';
import { type Flags, readOptions, runOptions } from '../flags/flags.js';
import { inspectJob } from '../job/inspection.js';
import type { JobFile } from '../job/settings.js';
import type { Session } from '../terminal/session.js';
import { inspectionText } from '../text/inspection.js';
import { titleOf } from './assessment-output.js';
import { noteDiagnostics } from './diagnosed.js';

const FIELDS = ['name', 'role', 'kind', 'missing', 'share'] as const;

function refuseHtml(): never {
  refuseOption('check has no HTML report. Write a .json, .csv or .tsv file.');
}

async function describe(file: JobFile, flags: Flags, session: Session): Promise<ColumnDescription[]> {
  if ((flags.input ?? 'table') !== 'table') return [];
  const options = { ...readOptions(flags), ...runOptions(flags, session), missing: flags.missing };
  return (await describeColumns(file.source, { ...options, name: file.name, size: file.size })).columns;
}

export async function check(path: string, flags: Flags, session: Session): Promise<void> {
  checkOutputs(flags, [path]);
  if (flags.output?.some((output) => formatOf(output) === 'html')) refuseHtml();
  const catalog = await loadCatalog(flags.plugin, session);
  const file = await rereadable(await openFile(path));
  const described = await describe(file, flags, session);

  // A column that a run would refuse is reported, and must not hide what is wrong with the others.
  const unreadable = described.filter(({ problem }) => problem).map(({ name }) => name);
  const exclude = unreadable.length > 0 ? [...(flags.exclude ?? []), ...unreadable] : flags.exclude;
  const job = await loadJob(file, { ...flags, exclude }, catalog, session);
  const inspection = await inspectJob(job, described);
  noteDiagnostics(job.findings, flags, session);
  if (flags.strict && inspection.errors.length > 0)
    throw new ClustercertError('invalid-data', inspection.errors[0]);

  const rows = inspection.columns.map((column) => FIELDS.map((field) => column[field]));
  const renderings: Renderings = {
    text: () => [inspectionText(inspection, { title: titleOf(path), notes: job.notes, catalog })],
    table: (format) => tableChunks(FIELDS, rows, format),
    json: () => [JSON.stringify(inspection), '\n'],
    html: refuseHtml,
  };
  // The text lists the warnings itself.
  const said = (flags.format ?? 'text') === 'text' ? [] : [...inspection.errors, ...inspection.warnings];
  await deliver(renderings, { ...inspection, warnings: said }, flags, session);
}
