import { ClustercertError } from '../base/errors.js';
import { option } from '../base/option-names.js';
import { type Shard, shardShape } from './shard.js';
import { checkStored } from './stored.js';

export function refuseShards(message: string): never {
  throw new ClustercertError('invalid-shard', message);
}

/** The shards in order, once they are known to be all of one job, each once. */
export function completeSet(parsed: readonly unknown[], names: readonly string[] = []): Shard[] {
  if (parsed.length === 0) refuseShards('There are no shards to merge. Give every shard of one job.');
  const name = (at: number): string => names[at] ?? `Item ${at + 1}`;
  const shards = parsed.map((json, at) => checkStored<Shard>(json, 'shard', shardShape, name(at)));
  const { job, count } = shards[0];
  const seenAt = new Map<number, number>();
  for (const [at, shard] of shards.entries()) {
    if (shard.job !== job) {
      refuseShards(
        `${name(at)} belongs to another job than ${name(0)}: the data, labels, options, release or number of shards differ. Run every shard with the same command.`,
      );
    }
    const earlier = seenAt.get(shard.index);
    if (earlier !== undefined)
      refuseShards(
        `Shard ${shard.index} of ${count} is repeated, in ${name(earlier)} and ${name(at)}. Give each shard once.`,
      );
    seenAt.set(shard.index, at);
  }
  const absent = [];
  for (let index = 1; index <= count && absent.length < 10; index++)
    if (!seenAt.has(index)) absent.push(index);
  if (absent.length > 0) {
    const more = count - shards.length - absent.length;
    refuseShards(
      `Missing shard${absent.length > 1 ? 's' : ''} ${absent.join(', ')}${more > 0 ? ` and ${more} more` : ''} of ${count}. Run ${option('shard', `${absent[0]}/${count}`)}, and merge every part.`,
    );
  }
  return shards.sort((a, b) => a.index - b.index);
}
