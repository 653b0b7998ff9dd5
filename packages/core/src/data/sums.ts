import type { Context } from '../base/context.js';
import { fillBlock, rowsPerBlock } from './block.js';
import { labelledRows } from './clustering.js';
import type { Distances, SumsRequest } from './distances.js';
import { createMatrix, type Matrix } from './matrix.js';

/** The name under which sums per cluster report their progress. */
export const SUMS_STAGE = 'Averaging distances';

/** Sums, and sums of squares, by visiting each row's distance to every clustered individual. */
export async function pairwiseMoments(
  distances: Distances,
  { labels, k, rows, weights }: SumsRequest,
  context: Context,
): Promise<{ sums: Matrix; squares: Matrix }> {
  const members = labelledRows(labels);
  const factors = new Float64Array(members).map((member) => weights?.[member] ?? 1);
  const clusters = members.map((member) => labels[member]);
  const [sums, squares] = [createMatrix(rows.length, k), createMatrix(rows.length, k)];
  const step = distances.block ? rowsPerBlock(members.length) : 1;
  const block = new Float64Array(step * members.length);
  for (let start = 0; start < rows.length; start += step) {
    const some = rows.subarray(start, start + step);
    fillBlock(distances, some, members, block);
    for (let at = 0, cell = 0; at < some.length; at++) {
      const offset = (start + at) * k;
      for (let member = 0; member < clusters.length; member++) {
        const distance = block[cell++];
        sums.values[offset + clusters[member]] += factors[member] * distance;
        squares.values[offset + clusters[member]] += factors[member] * distance * distance;
      }
    }
    await context.progress(SUMS_STAGE, start + some.length, rows.length);
  }
  return { sums, squares };
}

/** The sums for every row, asking for each pair once. */
async function symmetricSums(
  distances: Distances,
  { labels, k }: SumsRequest,
  context: Context,
): Promise<Matrix> {
  const { size } = distances;
  const sums = createMatrix(size, k);
  const { values } = sums;
  for (let i = 1; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const distance = distances.between(j, i);
      if (labels[j] >= 0) values[i * k + labels[j]] += distance;
      if (labels[i] >= 0) values[j * k + labels[i]] += distance;
    }
    await context.progress(SUMS_STAGE, (i + 1) ** 2, size ** 2);
  }
  return sums;
}

/** The total distance from each requested row to each cluster, by the fastest way that the distances offer. */
export async function clusterSums(
  distances: Distances,
  request: SumsRequest,
  context: Context,
): Promise<Matrix> {
  if (distances.sums && (!request.weights || distances.sumsAcceptWeights))
    return distances.sums(request, context);
  if (!distances.block && !request.weights && request.rows.length === distances.size)
    return symmetricSums(distances, request, context);
  return (await pairwiseMoments(distances, request, context)).sums;
}
