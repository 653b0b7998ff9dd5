import { type Distances, selectDistances, selectRows, type Weights } from '@clustercert/core';
import { type Features, selectMatrixRows } from '@clustercert/core/internal';
import { euclideanDistances } from '@clustercert/kernels';

/** Data after skipping, scaling and reducing, as core prepares it. */
export interface Source {
  readonly distances: Distances;
  readonly weights?: Weights;
  /** Precomputed distances have none. */
  readonly features?: Features;
}

/** Some of the rows, each of which counts once. A row may come more than once. */
export function selectSource({ distances, features }: Source, rows: Int32Array): Source {
  const { coordinates, condensed } = distances;
  return {
    // Euclidean distances that are made afresh keep their fast sums.
    distances:
      coordinates && !condensed
        ? euclideanDistances(selectMatrixRows(coordinates, rows))
        : selectDistances(distances, rows),
    features: features && {
      ...features,
      given: selectRows(features.given, rows),
      coded: selectRows(features.coded, rows),
      table: selectRows(features.table, rows),
    },
  };
}

/** How many numbers a distance reads of each row, as far as is known. */
export function widthOf({ distances, features }: Source): number {
  return features?.table.columns.length ?? distances.coordinates?.columns ?? 1;
}
