import type { Details, Matrix, Partition } from '@clustercert/core';

/** A partition that puts each row in its likeliest cluster. A cluster may get no row. */
export function softPartition(memberships: Matrix, details: Details): Partition {
  const { rows, columns, values } = memberships;
  const labels = new Int32Array(rows);
  for (let row = 0; row < rows; row++) {
    for (let cluster = 1; cluster < columns; cluster++) {
      if (values[row * columns + cluster] > values[row * columns + labels[row]]) labels[row] = cluster;
    }
  }
  return { labels, memberships, details };
}
