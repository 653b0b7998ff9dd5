import type { Prepared } from '../flow/prepare.js';
import type { Distances } from '../methods/dissimilarity.js';
import type { MethodRecord } from '../result/fields.js';

type Part = Float64Array | Int32Array | Uint8Array;

const BYTES_PER_DIGEST = 2 ** 26;

/** SHA-256 of the parts' own digests, in hexadecimal. Web Crypto cannot stream, so long parts go in pieces. */
async function digest(parts: readonly Part[]): Promise<string> {
  const hex = async (bytes: Uint8Array): Promise<string> => {
    const hash = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes.slice()));
    return Array.from(hash, (byte) => byte.toString(16).padStart(2, '0')).join('');
  };
  let digests = '';
  for (const { buffer, byteOffset, byteLength } of parts) {
    for (let start = 0; start < byteLength; start += BYTES_PER_DIGEST) {
      digests += await hex(
        new Uint8Array(buffer, byteOffset + start, Math.min(BYTES_PER_DIGEST, byteLength - start)),
      );
    }
  }
  return hex(new TextEncoder().encode(digests));
}

/** All of ready distances where they are held, and otherwise each row's distance to the next. */
function distancesPart({ size, condensed, coordinates, between }: Distances): Part {
  return (
    condensed ?? coordinates?.values ?? new Float64Array(size - 1).map((_, row) => between(row, row + 1))
  );
}

/** Identifies a job by all that its result depends on. File names and computed details are left out. */
export function fingerprint(
  { input, positions, clusters, labels, groups, features, distances, record }: Prepared,
  count: number,
): Promise<string> {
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
  return digest([
    new TextEncoder().encode(JSON.stringify([settings, count, input, clusters, groups?.levels, levels])),
    positions,
    labels,
    ...(groups ? [groups.codes] : []),
    ...(features
      ? columns.map((column) => (column.kind === 'numeric' ? column.values : column.codes))
      : [distancesPart(distances)]),
  ]);
}
