import { kebabCase, rewordOptions } from '@clustercert/core/internal';
import { shellWord } from '../job/command-line.js';

const FLAGS: Readonly<Record<string, string>> = {
  k: '-k',
  dissimilarity: '--distance',
  scenarios: '--scenario',
  createModel: 'score --save-model',
  assessShard: 'score --shard',
};

export function asFlag(name: string, value: unknown): string {
  const flag = FLAGS[name] ?? `--${value === false ? 'no-' : ''}${kebabCase(name)}`;
  if (value === undefined || typeof value === 'boolean') return flag;
  return `${flag} ${shellWord([value].flat().join())}`;
}

/** A message of the library's, with each option that it names written as a flag that can be pasted. */
export function withFlags(message: string): string {
  return rewordOptions(message, asFlag);
}
