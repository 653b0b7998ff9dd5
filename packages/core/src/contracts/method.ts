import type { OptionValue } from '../base/options.js';

/** What every method has. */
export interface Method {
  /** What specs, results and errors call it. */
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
