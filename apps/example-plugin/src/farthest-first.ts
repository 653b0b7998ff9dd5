import { type Context, createRandom, type Distances, defineMethod, type Partition } from '@clustercert/core';

async function partition(distances: Distances, k: number, context: Context): Promise<Partition> {
  const labels = new Int32Array(distances.size);
  const nearest = new Float64Array(distances.size).fill(Number.POSITIVE_INFINITY);
  const medoids: number[] = [];
  let farthest = createRandom(context.seed).integer(distances.size);
  // Once every row coincides with a centre, no further cluster can be made.
  while (medoids.length < k && nearest[farthest] > 0) {
    for (let row = 0; row < distances.size; row++) {
      const distance = distances.between(farthest, row);
      if (distance >= nearest[row]) continue;
      nearest[row] = distance;
      labels[row] = medoids.length;
    }
    medoids.push(farthest);
    farthest = nearest.reduce((best, distance, row) => (distance > nearest[best] ? row : best), 0);
    await context.progress('Choosing centres', medoids.length, k);
  }
  return { labels, medoids, details: { cost: nearest[farthest] } };
}

/** Starts from a random row, and makes each further centre the row farthest from those so far. */
export const farthestFirst = defineMethod({
  kind: 'partitioner',
  name: 'farthest-first',
  description: 'Clusters around centres that lie as far apart as a greedy search can find',
  create: () => ({ needs: 'distances' as const, partition }),
});
