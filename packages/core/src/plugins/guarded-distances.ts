import type { ClustercertError } from '../base/errors.js';
import { counted, quote } from '../base/phrases.js';
import type { Distances, SumsRequest } from '../data/distances.js';
import { rowId } from '../data/table.js';
import { findFault, type Guard, isMagnitude } from './guard.js';

function copyOf({ labels, k, rows, weights }: SumsRequest): SumsRequest {
  return { labels: labels.slice(), k, rows: rows.slice(), ...(weights && { weights: weights.slice() }) };
}

/** The same distances, checked as they are read, under the ids of the rows that they were prepared from. */
export function guardDistances(
  distances: Distances,
  guard: Guard,
  { size, ids }: Pick<Distances, 'size' | 'ids'>,
): Distances {
  if (typeof distances?.between !== 'function' || distances.size !== size) {
    throw guard.fault(`did not return { size: ${size}, between } for ${counted(size, 'row')}`);
  }
  const badPair = (value: unknown, i: number, j: number): ClustercertError => {
    const [first, second] = [i, j].map((row) => quote(rowId({ ids }, row)));
    return guard.fault(
      `gave ${value} between rows ${first} and ${second}, but a distance must be finite and not negative`,
    );
  };
  const { coordinates, condensed } = distances;
  if (
    coordinates &&
    !(
      coordinates.values instanceof Float64Array &&
      coordinates.rows === size &&
      coordinates.values.length === size * coordinates.columns
    )
  ) {
    throw guard.fault(`returned coordinates that are not a matrix of ${counted(size, 'row')}`);
  }
  const [block, sums, moments, extend] = [
    distances.block?.bind(distances),
    distances.sums?.bind(distances),
    distances.moments?.bind(distances),
    distances.extend?.bind(distances),
  ] as const;
  if (condensed)
    guard.matrix(
      { rows: 1, columns: condensed.length, values: condensed },
      1,
      (size * (size - 1)) / 2,
      'distances',
    );
  return {
    size,
    ids,
    details: guard.details(distances.details),
    coordinates,
    condensed,
    between(i, j) {
      try {
        const distance = distances.between(i, j);
        if (typeof distance !== 'number' || !isMagnitude(distance)) throw badPair(distance, i, j);
        return distance;
      } catch (thrown) {
        throw guard.blame(thrown);
      }
    },
    block:
      block &&
      ((rows, columns, out) => {
        try {
          block(rows, columns, out);
        } catch (thrown) {
          throw guard.blame(thrown);
        }
        const at = findFault(out, rows.length * columns.length);
        if (at >= 0)
          throw badPair(out[at], rows[Math.floor(at / columns.length)], columns[at % columns.length]);
      }),
    sums:
      sums &&
      (async (request, context) =>
        guard.matrix(
          await guard.call(() => sums(copyOf(request), context)),
          request.rows.length,
          request.k,
          'sums',
        )),
    sumsAcceptWeights: distances.sumsAcceptWeights,
    moments:
      moments &&
      (async (request, context) => {
        const found = await guard.call(() => moments(copyOf(request), context));
        return {
          sums: guard.matrix(found?.sums, request.rows.length, request.k, 'sums'),
          squares: guard.matrix(found.squares, request.rows.length, request.k, 'sums of squares'),
        };
      }),
    extend: extend && ((rows, context) => guard.call(() => extend(rows, context))),
  };
}
