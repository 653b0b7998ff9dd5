import { accessSync, constants, type Stats, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { ClustercertError, quote } from '@clustercert/core';
import { refuseOption } from '@clustercert/core/internal';
import type { TableFormat } from '@clustercert/io';
import { writeFileWhole } from '@clustercert/io/node';
import type { Flags } from '../flags/flags.js';
import type { Warned } from '../job/findings.js';
import type { Session } from '../terminal/session.js';
import { warningLines } from '../text/warnings.js';

const FILE_FORMATS = ['csv', 'tsv', 'json', 'html'] as const;

type Format = 'text' | (typeof FILE_FORMATS)[number];
type Chunks = Iterable<string> | Promise<Iterable<string>>;

/** A result in each form that it can take. Only those that are asked for are made. */
export interface Renderings extends Record<'text' | 'json' | 'html', () => Chunks> {
  /** CSV or TSV. */
  table(format: TableFormat): Chunks;
}

export function formatOf(path: string): Format {
  const extension = extname(path).slice(1).toLowerCase();
  return (
    FILE_FORMATS.find((format) => format === extension) ??
    refuseOption(
      `-o takes the format from the file's extension, and that of ${quote(path)} is not known. End it in .tsv, .csv, .json or .html.`,
    )
  );
}

function statIfThere(path: string): Stats | undefined {
  try {
    return statSync(path === '-' ? '/dev/stdin' : path);
  } catch {
    return undefined;
  }
}

/** The same for every name of one file, links included. */
function identity(path: string): string {
  const stats = statIfThere(path);
  return stats?.isFile() ? `${stats.dev}:${stats.ino}` : resolve(path);
}

function checkWritable(path: string): void {
  const stats = statIfThere(path);
  try {
    accessSync(stats ? path : dirname(path), constants.W_OK);
  } catch (cause) {
    throw new ClustercertError(
      'file-access',
      `Cannot write ${quote(path)}: its folder does not exist, or is not writable. Check the path.`,
      { cause },
    );
  }
  if (stats?.isDirectory())
    throw new ClustercertError('file-access', `Cannot write ${quote(path)}: it is a folder. Name a file.`);
}

/** Refuses, before any work is done, outputs that could not be written or would replace an input. */
export function checkOutputs(flags: Flags & { saveModel?: string }, files: readonly string[]): void {
  const inputs = [...files, flags.labelsFile, flags.truthFile].filter((path) => path !== undefined);
  if (inputs.filter((path) => path === '-').length > 1)
    refuseOption('Standard input can be read only once. Give a file for the others.');
  if (flags.saveModel === '-') refuseOption('--save-model needs a file, such as model.json.');
  const read = new Set([...inputs, ...(flags.plugin ?? [])].map(identity));
  const written = new Set<string>();
  for (const path of flags.output ?? []) formatOf(path);
  for (const path of [...(flags.output ?? []), flags.saveModel].filter((path) => path !== undefined)) {
    const file = identity(path);
    if (read.has(file))
      refuseOption(`The output ${quote(path)} is also an input, and would replace it. Choose another name.`);
    if (written.has(file)) refuseOption(`${quote(path)} is named for two outputs. Give each its own name.`);
    written.add(file);
    checkWritable(path);
  }
}

export function writeOutput(path: string, chunks: Iterable<string>, session: Session): Promise<void> {
  return session.protect((signal) => writeFileWhole(path, chunks, { signal }));
}

function render(renderings: Renderings, format: Format): Chunks {
  if (format !== 'csv' && format !== 'tsv') return renderings[format]();
  return renderings.table({ delimiter: format === 'csv' ? ',' : '\t' });
}

/** Prints the warnings on standard error. */
export function warn(result: Warned, session: Session): void {
  for (const line of warningLines(result)) session.say(line);
  session.diagnostics = undefined;
}

/** Warns, writes the files, and only then prints: a reader that leaves early must not cost the files. */
export async function deliver(
  renderings: Renderings,
  result: Warned,
  flags: Flags,
  session: Session,
): Promise<void> {
  warn(result, session);
  for (const path of flags.output ?? [])
    await writeOutput(path, await render(renderings, formatOf(path)), session);
  await session.print(await render(renderings, flags.format ?? 'text'));
}
