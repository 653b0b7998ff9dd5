import {
  type Context,
  createMatrix,
  defineMethod,
  indexRange,
  type Matrix,
  matrixRow,
  type ScorerInput,
} from '@clustercert/core';

async function vote(
  { rows, distances, labels, k }: ScorerInput,
  count: number,
  context: Context,
): Promise<Matrix> {
  // Noise and new individuals have the label −1, and no vote.
  const members = indexRange(0, labels.length).filter((row) => labels[row] >= 0);
  const votes = createMatrix(rows.length, k);
  // One spare vote, shared out, leaves the exponent something to work on when the neighbours all agree.
  votes.values.fill(1 / k);
  for (const [at, row] of rows.entries()) {
    const others = members.filter((member) => member !== row);
    const away = Float64Array.from(others, (other) => distances.between(row, other));
    // All who tie for the last place vote, so that the order of the rows does not matter.
    const radius = away.toSorted()[Math.min(count, away.length) - 1];
    const tally = matrixRow(votes, at);
    for (const [place, other] of others.entries()) if (away[place] <= radius) tally[labels[other]]++;
    await context.progress('Polling neighbours', at + 1, rows.length);
  }
  return votes;
}

/** How many of an individual's nearest neighbours are in each cluster. */
export const neighbours = defineMethod({
  kind: 'scorer',
  name: 'neighbours',
  description: 'How many of the nearest neighbours are in each cluster',
  options: { count: { type: 'integer', min: 1, default: 10, description: 'How many neighbours vote' } },
  create: ({ count }) => ({ affinities: (input, context) => vote(input, count, context) }),
});
