import { counted, merge as mergeShards, quote } from '@clustercert/core';
import { rewordAssessment } from '@clustercert/core/internal';
import { readStored } from '../files/json.js';
import { checkOutputs } from '../files/outputs.js';
import { loadCatalog } from '../files/plugins.js';
import { type Flags, tuningOptions } from '../flags/flags.js';
import { asFlag } from '../job/command-line.js';
import type { Session } from '../terminal/session.js';
import { deliverAssessment } from './assessment-output.js';

export async function merge(paths: readonly string[], flags: Flags, session: Session): Promise<void> {
  checkOutputs(flags, paths);
  const catalog = await loadCatalog(flags.plugin, session);
  const shards = [];
  for (const path of paths) shards.push(await readStored(path, 'shard'));
  const result = await mergeShards(shards, {
    ...tuningOptions(flags, catalog),
    catalog,
    names: paths.map(quote),
    onProgress: session.onProgress,
  });
  await deliverAssessment(
    rewordAssessment(result, asFlag),
    { title: counted(paths.length, 'shard'), notes: [], catalog },
    flags,
    session,
  );
}
