import { type Context, createContext, indexRange, type Method, type Weights } from '@clustercert/core';
import type { Rules } from './check.js';
import { unlessRandom } from './conduct.js';

/** The rows that counts stand for. */
export interface Repetition {
  /** The original of each repeated row. */
  readonly copies: Int32Array;
  /** Where each original first stands among the repeated rows. */
  readonly firsts: Int32Array;
}

/** How one kind of method is run with weights, and how its answers about the original rows are compared. */
export interface WeightedRuns<Input, Answer> {
  sizeOf(input: Input): number;
  weighted(input: Input, context: Context, weights?: Weights): Promise<Answer>;
  repeated(input: Input, repetition: Repetition): Promise<Answer>;
  demandSame(actual: Answer, expected: Answer): void;
}

const COUNTS = [1, 2, 1, 9, 1, 3, 1, 1, 5, 1, 1];

export function unevenCounts(size: number): Weights {
  return {
    kind: 'counts',
    values: Float64Array.from({ length: size }, (_, row) => COUNTS[row % COUNTS.length]),
  };
}

export function repeatedBy({ values }: Weights): Repetition {
  const copies = Int32Array.from([...values].flatMap((count, row) => new Array<number>(count).fill(row)));
  return { copies, firsts: indexRange(0, values.length).map((row) => copies.indexOf(row)) };
}

/** What a method promises by declaring `acceptsWeights`. */
export function weightRules<Input, Answer>(method: Method, runs: WeightedRuns<Input, Answer>): Rules<Input> {
  if (!method.acceptsWeights) return {};
  const run = (input: Input, weights?: Weights): Promise<Answer> =>
    runs.weighted(input, createContext(), weights);
  return {
    async 'is unmoved by equal weights'(input) {
      for (const kind of ['counts', 'sampling'] as const) {
        const values = new Float64Array(runs.sizeOf(input)).fill(1);
        runs.demandSame(await run(input, { kind, values }), await run(input));
      }
    },
    async 'gives with counts what it gives for the repeated rows'(input) {
      await unlessRandom(runs.weighted, input);
      const counts = unevenCounts(runs.sizeOf(input));
      const expected = await runs.repeated(input, repeatedBy(counts));
      runs.demandSame(await run(input, counts), expected);
    },
  };
}
