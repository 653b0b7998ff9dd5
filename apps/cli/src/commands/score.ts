import {
  assess,
  assessShard,
  ClustercertError,
  counted,
  createModel,
  type ShardOptions,
} from '@clustercert/core';
import { loadJob } from '../files/inputs.js';
import { toJson } from '../files/json.js';
import { checkOutputs, formatOf, writeOutput } from '../files/outputs.js';
import { loadCatalog } from '../files/plugins.js';
import type { Flags } from '../flags/flags.js';
import { DEFAULT_SCORER, type Job } from '../job/job.js';
import type { Session } from '../terminal/session.js';
import { deliverAssessment, titleOf } from './assessment-output.js';

interface ScoreFlags extends Flags {
  readonly scorer?: string;
  readonly shard?: ShardOptions['shard'];
  readonly saveModel?: string;
}

async function scoreShard(
  data: Job['data'],
  options: ShardOptions,
  { output = [], format }: Flags,
  session: Session,
): Promise<void> {
  const shard = await assessShard(data, options);
  const json = toJson(shard, 'Split the job into more shards');
  for (const warning of shard.warnings) session.say(`warning: ${warning}`);
  for (const path of output) await writeOutput(path, json, session);
  const receipt = `Shard ${shard.index} of ${shard.count} holds ${counted(shard.ids.length, 'row')}. Join the shards with clustercert merge.\n`;
  await session.print(format === 'json' || output.length === 0 ? json : [receipt]);
}

export async function score(path: string, flags: ScoreFlags, session: Session): Promise<void> {
  const { shard, saveModel, output = [], format } = flags;
  checkOutputs(flags, [path]);
  if (shard && (format === 'csv' || output.some((file) => formatOf(file) !== 'json'))) {
    throw new ClustercertError(
      'invalid-option',
      'A shard is JSON, and has no certainties until it is merged. Write it with -o part.json, then run merge.',
    );
  }
  const catalog = await loadCatalog(flags.plugin, session);
  const scorer = catalog.create('scorer', flags.scorer ?? DEFAULT_SCORER);
  const { data, options, notes } = await loadJob(path, flags, catalog, session);
  if (shard) return scoreShard(data, { ...options, scorer, shard }, flags, session);
  const result = await assess(data, { ...options, scorer });
  if (saveModel !== undefined) {
    await writeOutput(saveModel, toJson(createModel(result), 'Save a model of fewer rows'), session);
  }
  await deliverAssessment(result, { title: titleOf(path), notes, catalog }, flags, session);
}
