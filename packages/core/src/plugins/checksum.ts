import type { PartitionerInput } from '../contracts/partitioner.js';

function arraysOf(input: PartitionerInput): (Float64Array | Int32Array | undefined)[] {
  if ('between' in input) return [input.coordinates?.values, input.condensed];
  if ('values' in input) return [input.values];
  return [...input.columns, ...(input.auxiliary ?? [])].map((column) =>
    column.kind === 'numeric' ? column.values : column.codes,
  );
}

/** A hash of the numbers that a method is handed. It shows a change without the memory of a copy. */
export function checksum(input: PartitionerInput): number {
  let hash = 0;
  for (const array of arraysOf(input)) {
    if (!array) continue;
    const words = new Int32Array(array.buffer, array.byteOffset, array.byteLength / 4);
    for (let at = 0; at < words.length; at++)
      hash = Math.imul((hash << 5) | (hash >>> 27), 0x85ebca6b) ^ words[at];
  }
  return hash;
}
