import type { OptionValue } from './options.js';

/** A value, or a promise of one: every method may be synchronous or not. */
export type Awaitable<T> = T | Promise<T>;

/** Named facts on how a run ended, such as `cost`, `iterations` and `converged`. Values must be JSON. */
export type Details = Readonly<Record<string, unknown>>;

/** What every method has. */
export interface Method {
  readonly name: string;
  /** Recorded in results and models, so that the run can be repeated. */
  readonly options?: Readonly<Record<string, OptionValue | undefined>>;
  /** The plugin that it came from. A catalog fills this in, for errors to name. */
  readonly plugin?: string;
  /**
   * Whether its result is right when rows have weights. A run with weights refuses any other method, apart from
   * a dissimilarity that learns nothing from the data and so has no `extend`.
   */
  readonly acceptsWeights?: boolean;
}

/** What a method can read. Core converts or refuses the data before the method sees it. */
export interface DataNeeds {
  /** `numeric` refuses categories; `categorical` turns numbers into categories. Default `any`. */
  readonly accepts?: 'numeric' | 'categorical' | 'any';
  /** Whether it handles missing cells. Default false. */
  readonly allowsMissing?: boolean;
}
