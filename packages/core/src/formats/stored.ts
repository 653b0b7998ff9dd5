import { ClustercertError } from '../base/errors.js';
import { option } from '../base/option-names.js';
import type { Shape } from '../base/shape.js';

/** Checks that parsed JSON is a whole model or shard of a version that this release reads. */
export function checkStored<T>(json: unknown, kind: 'model' | 'shard', shape: Shape, subject: string): T {
  const maker = option(kind === 'model' ? 'createModel' : 'assessShard');
  const refuse = (message: string): never => {
    throw new ClustercertError(`invalid-${kind}`, `${subject} ${message}`);
  };
  const header = json as { kind?: unknown; formatVersion?: unknown } | null;
  if (header?.kind !== kind) refuse(`is not a clustercert ${kind}. Make one with ${maker}.`);
  if (header?.formatVersion !== 1) {
    refuse(
      `has format version ${JSON.stringify(header?.formatVersion)}, but this release reads version 1. Upgrade clustercert.`,
    );
  }
  const path = shape(json);
  if (path !== undefined) refuse(`is damaged at ${path.slice(1)}. Make it again with ${maker}.`);
  return json as T;
}
