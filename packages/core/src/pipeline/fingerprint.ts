import type { Context } from '../base/context.js';
import { fillBlock, rowsPerBlock } from '../data/block.js';
import { labelledRows } from '../data/clustering.js';
import { indexRange } from '../data/matrix.js';
import type { MethodRecord } from '../formats/record.js';
import { sampleLabels } from '../statistics/means.js';
import type { Run } from './run.js';

type Part = Float64Array | Int32Array | Uint8Array;

const BYTES_PER_DIGEST = 2 ** 26;
/** A sampled run on more rows than this cannot afford to read every pair. */
const MOST_ROWS_READ_WHOLE = 5000;

/** SHA-256 of the parts' own digests, in hexadecimal. Web Crypto cannot stream, so long parts go in pieces. */
async function digest(...lists: (Iterable<Part> | AsyncIterable<Part>)[]): Promise<string> {
  const hex = async (bytes: Uint8Array): Promise<string> => {
    const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes.slice()));
    return Array.from(hash, (byte) => byte.toString(16).padStart(2, '0')).join('');
  };
  let digests = '';
  for (const parts of lists) {
    for await (const { buffer, byteOffset, byteLength } of parts) {
      for (let start = 0; start < byteLength; start += BYTES_PER_DIGEST)
        digests += await hex(
          new Uint8Array(buffer, byteOffset + start, Math.min(BYTES_PER_DIGEST, byteLength - start)),
        );
    }
  }
  return hex(new TextEncoder().encode(digests));
}

/** Every pair of precomputed distances or, in a large sampled run, every pair that its means depend on. */
async function* distanceParts(
  { distances, partition, record }: Omit<Run, 'means'>,
  context: Context,
): AsyncIterable<Part> {
  const { size, condensed, coordinates } = distances;
  const held = condensed ?? coordinates?.values;
  if (held) return yield held;
  const { labels, clusters } = partition;
  const sampled =
    record.sample &&
    size > MOST_ROWS_READ_WHOLE &&
    labelledRows(sampleLabels(labels, clusters.length, record.sample, record.seed));
  const everyone = indexRange(0, size);
  const step = rowsPerBlock(sampled ? sampled.length : size);
  for (let start = 0; start < size; start += step) {
    const [rows, columns] = [everyone.subarray(start, start + step), sampled || everyone.subarray(start + 1)];
    const block = new Float64Array(rows.length * columns.length);
    if (block.length > 0) fillBlock(distances, rows, columns, block);
    yield block;
    await context.progress('Identifying the data', start + rows.length, size);
  }
}

/** Identifies a job by all that its result depends on. File names and computed details are left out. */
export function makeFingerprint(run: Omit<Run, 'means'>, count: number, context: Context): Promise<string> {
  const {
    individuals: { input, positions, groups, weights },
    partition: { clusters, labels },
    features,
    record,
  } = run;
  const bare = (method: MethodRecord | null | undefined): unknown =>
    method && { ...method, details: undefined };
  const columns = features ? [...features.coded.columns, ...(features.coded.auxiliary ?? [])] : [];
  const settings = {
    ...record,
    source: undefined,
    reduce: bare(record.reduce),
    dissimilarity: bare(record.dissimilarity),
  };
  const levels = columns.map((column) => (column.kind === 'categorical' ? column.levels : null));
  const header = new TextEncoder().encode(
    JSON.stringify([settings, count, input, clusters, groups?.levels, levels]),
  );
  return digest(
    [header, positions, labels, groups?.codes, weights?.values].filter((part) => part !== undefined),
    features
      ? columns.map((column) => (column.kind === 'numeric' ? column.values : column.codes))
      : distanceParts(run, context),
  );
}
