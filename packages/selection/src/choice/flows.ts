import { crossTabulate } from '@clustercert/core/internal';
import type { Partitions } from './partitions.js';
import type { Flow } from './result.js';

/** How the rows move between the clusters of each k and the next. Pairs that share no row are left out. */
export function findFlows(partitions: Partitions): Flow[] {
  const levels = [...partitions];
  return levels.slice(1).flatMap(([toK, after], at) => {
    const [fromK, before] = levels[at];
    return Array.from(crossTabulate(before, fromK, after, toK).values, (rows, cell) => ({
      fromK,
      from: Math.floor(cell / toK) + 1,
      toK,
      to: (cell % toK) + 1,
      rows,
    })).filter(({ rows }) => rows > 0);
  });
}
