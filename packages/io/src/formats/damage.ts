import { ClustercertError } from '@clustercert/core';
import type { Reading } from '../reading.js';
import type { RowSource } from '../rows/grid.js';
import type { Batch } from '../rows/row.js';

/** Throws unless something holds that is true of every sound file. `reportingDamage` words the error. */
export function ensure(sound: unknown, fault: string): asserts sound {
  if (!sound) throw new Error(fault);
}

/**
 * Opens a binary format. Whatever its decoder throws, then or while the rows are read, becomes one clear error,
 * with the original as its cause.
 */
export async function reportingDamage(
  format: string,
  reading: Reading,
  open: () => Promise<RowSource>,
): Promise<RowSource> {
  const rethrow = (cause: unknown): never => {
    if (cause instanceof ClustercertError) throw cause;
    const message = reading.locate(`the ${format} file is damaged or cut short. Copy or save it again.`);
    throw new ClustercertError('invalid-data', message, { cause });
  };
  const guard =
    (batch: Batch): Batch =>
    () => {
      try {
        return batch();
      } catch (error) {
        return rethrow(error);
      }
    };
  const source = await open().catch(rethrow);
  const next = async (): Promise<IteratorResult<Batch>> => {
    const result = await source.batches.next().catch(rethrow);
    return result.done ? result : { value: guard(result.value) };
  };
  return { ...source, batches: { next } };
}
