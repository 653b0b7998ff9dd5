import type { Matrix } from '@clustercert/core';

/** When to stop iterating. */
export interface Stopping {
  readonly maxIterations: number;
  readonly tolerance: number;
}

/** Points, and how much each one counts unless all count once. */
export interface Cloud {
  readonly points: Matrix;
  readonly weights?: Float64Array;
}

/** What all the starts of one run share. */
export interface Problem extends Cloud, Stopping {
  readonly k: number;
  readonly starts: number;
}

/** Where one start ended. */
export interface Fit {
  readonly labels: Int32Array;
  /** The weighted sum of squared distances from each row to the mean of its cluster. */
  readonly cost: number;
  readonly iterations: number;
  readonly converged: boolean;
}
