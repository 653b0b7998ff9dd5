import { type Context, createRandom } from '@clustercert/core';

const MOST_ROWS = 200;
/** Chains dispute a pair when their shares of sweeps with the pair together differ by more than this. */
const DISPUTE = 0.25;
const MOST_DISPUTED = 0.01;

/** How far independent chains differ. A pair's gap is the range, over chains, of its co-occurrence. */
export interface ChainAgreement {
  /** Whether at most 1% of pairs are disputed. */
  readonly converged: boolean;
  /** The share of pairs with a gap above 0.25. */
  readonly disputedPairs: number;
  readonly meanGap: number;
  readonly largestGap: number;
}

function cooccurrences(sweeps: readonly Int32Array[], rows: Int32Array): Float64Array {
  const together = new Int32Array((rows.length * (rows.length - 1)) / 2);
  for (const sweep of sweeps) {
    const labels = rows.map((row) => sweep[row]);
    for (let i = 1, pair = 0; i < labels.length; i++) {
      for (let j = 0; j < i; j++) together[pair++] += Number(labels[i] === labels[j]);
    }
  }
  return Float64Array.from(together, (count) => count / sweeps.length);
}

/** Compares two or more chains on the pairs among a seeded sample of rows, and warns if they differ. */
export async function compareChains(chains: Int32Array[][], context: Context): Promise<ChainAgreement> {
  const rows = createRandom(context.seed, chains.length).sample(chains[0][0].length, MOST_ROWS);
  const shares: Float64Array[] = [];
  for (const sweeps of chains) {
    shares.push(cooccurrences(sweeps, rows));
    await context.progress('Comparing chains', shares.length, chains.length);
  }
  const gaps = shares[0].map((_, pair) => {
    const each = shares.map((chain) => chain[pair]);
    return Math.max(...each) - Math.min(...each);
  });
  const disputedPairs = gaps.filter((gap) => gap > DISPUTE).length / gaps.length;
  const converged = disputedPairs <= MOST_DISPUTED;
  if (!converged) {
    context.warn(
      `The ${chains.length} chains of profile-regression disagree: for ${(100 * disputedPairs).toFixed(1)}% of pairs of rows, their distances differ by more than ${DISPUTE}. Raise its sweeps and burnIn options.`,
    );
  }
  return {
    converged,
    disputedPairs,
    meanGap: gaps.reduce((sum, gap) => sum + gap, 0) / gaps.length,
    largestGap: gaps.reduce((largest, gap) => Math.max(largest, gap), 0),
  };
}
