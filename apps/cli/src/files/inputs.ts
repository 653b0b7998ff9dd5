import { buffer } from 'node:stream/consumers';
import type { Catalog } from '@clustercert/core';
import { refuseOption } from '@clustercert/core/internal';
import { openFile } from '@clustercert/io/node';
import { type Flags, jobSettings } from '../flags/flags.js';
import { asFlag } from '../job/command-line.js';
import { type Job, readJob } from '../job/job.js';
import type { JobFile, SideFile, SideRole } from '../job/settings.js';
import type { Session } from '../terminal/session.js';

/** A file that can be read more than once. A pipe cannot, so its bytes are held. */
export async function rereadable(file: JobFile): Promise<JobFile> {
  if (file.size !== undefined) return file;
  return { ...file, source: await buffer((file.source as () => AsyncIterable<Uint8Array>)()) };
}

/** The file of labels or of true groups, if one was named. */
export async function openSideFile(role: SideRole, flags: Flags): Promise<SideFile | undefined> {
  const [path, column, format] = [flags[`${role}File`], flags[`${role}Column`], flags[`${role}Format`]];
  if (path !== undefined) return { ...(await openFile(path)), column, format };
  if (column === undefined && format === undefined) return undefined;
  refuseOption(
    `--${role}-column and --${role}-format belong to --${role}-file. For a column of the data, use --${role}.`,
  );
}

/** The data with any files of labels and true groups, read and checked. */
export async function loadJob(file: JobFile, flags: Flags, catalog: Catalog, session: Session): Promise<Job> {
  const settings = {
    ...jobSettings(flags, session),
    labelsFile: await openSideFile('labels', flags),
    truthFile: await openSideFile('truth', flags),
  };
  return readJob(file, settings, catalog, asFlag);
}
