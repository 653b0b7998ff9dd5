import type { Matrix } from '@clustercert/core';
import { dot } from '@clustercert/core/internal';

/** Memberships closer than this read as the same. */
const ALIKE = 0.01;

/** Dunn's partition coefficient: 1/k when memberships are flat, 1 when they are hard. */
export function dunnCoefficient({ rows, values }: Matrix): number {
  return dot(values, values) / rows;
}

export function isFlat({ columns, values }: Matrix): boolean {
  return values.every((membership) => Math.abs(membership - 1 / columns) < ALIKE);
}

/** How many clusters are left when those with the same memberships in every row count as one. */
export function countDistinctClusters({ columns, values }: Matrix): number {
  const coincide = (first: number, second: number): boolean => {
    for (let start = 0; start < values.length; start += columns) {
      if (Math.abs(values[start + first] - values[start + second]) >= ALIKE) return false;
    }
    return true;
  };
  const distinct: number[] = [];
  for (let cluster = 0; cluster < columns; cluster++) {
    if (!distinct.some((other) => coincide(cluster, other))) distinct.push(cluster);
  }
  return distinct.length;
}
