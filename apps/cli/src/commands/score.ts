import { assessShard, counted, createModel, type ShardOptions } from '@clustercert/core';
import { refuseOption } from '@clustercert/core/internal';
import { toJson } from '../files/json.js';
import { checkOutputs, formatOf, warn, writeOutput } from '../files/outputs.js';
import { loadCatalog } from '../files/plugins.js';
import type { Flags } from '../flags/flags.js';
import { withFindings } from '../job/findings.js';
import type { Job } from '../job/job.js';
import { DEFAULT_SCORER } from '../job/methods.js';
import { scoreJob } from '../job/score.js';
import { findStructure } from '../job/structure.js';
import type { Session } from '../terminal/session.js';
import { deliverAssessment, titleOf } from './assessment-output.js';
import { adviseSampling, startJob } from './diagnosed.js';

interface ScoreFlags extends Flags {
  readonly scorer?: string;
  readonly shard?: ShardOptions['shard'];
  readonly saveModel?: string;
}

function checkShardFlags({ output = [], format = 'json', keep, explain }: Flags): void {
  if (['csv', 'tsv'].includes(format) || output.some((file) => formatOf(file) !== 'json'))
    refuseOption(
      'A shard is JSON, and has no certainties until it is merged. Write it with -o part.json, then run merge.',
    );
  if (keep || explain)
    refuseOption(
      `A shard holds no columns of the data, so it cannot take ${keep ? '--keep' : '--explain'}. Leave that out, or score without --shard.`,
    );
}

async function scoreShard(
  job: Job,
  own: Pick<ShardOptions, 'scorer' | 'shard'>,
  { output = [], format }: Flags,
  session: Session,
): Promise<void> {
  const scored = await assessShard(job.data, { ...job.options, ...own });
  const shard = withFindings(scored, await findStructure(job, scored), job.wording);
  const json = toJson(shard, 'Split the job into more shards');
  warn(shard, session);
  for (const path of output) await writeOutput(path, json, session);
  const receipt = `Shard ${shard.index} of ${shard.count} holds ${counted(shard.ids.length, 'row')}. Join the shards with clustercert merge.\n`;
  await session.print(format === 'json' || output.length === 0 ? json : [receipt]);
}

export async function score(path: string, flags: ScoreFlags, session: Session): Promise<void> {
  const { shard, saveModel } = flags;
  checkOutputs(flags, [path]);
  if (shard) checkShardFlags(flags);
  const catalog = await loadCatalog(flags.plugin, session);
  const scorer = catalog.create('scorer', flags.scorer ?? DEFAULT_SCORER);
  const job = await startJob(path, flags, catalog, session);
  adviseSampling(job, session);
  if (shard) return scoreShard(job, { scorer, shard }, flags, session);
  const { result, notes } = await scoreJob(job, scorer, flags.explain);
  if (saveModel !== undefined) {
    await writeOutput(saveModel, toJson(createModel(result), 'Save a model of fewer rows'), session);
  }
  const { kept, embedding } = job.dataset;
  await deliverAssessment(result, { title: titleOf(path), notes, catalog, kept, embedding }, flags, session);
}
