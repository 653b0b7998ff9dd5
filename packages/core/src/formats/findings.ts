/** Something about the input that may make the result wrong. It never changes a number. */
export interface Diagnostic {
  /** A stable name for the kind of problem, such as `dominant-column`. */
  readonly code: string;
  /** The columns that it is about. */
  readonly columns: readonly string[];
  /** The evidence, and then the repair. */
  readonly message: string;
  /** The options that settle it, such as `{ scale: true }`. A method is given as its spec. */
  readonly repair?: Readonly<Record<string, unknown>>;
}

/** The result of the test for any clusters at all. */
export interface Structure {
  /** By how many standard deviations the data cluster more tightly than unclustered reference data. */
  readonly evidence: number;
  readonly clustered: boolean;
}

/** A column, or one of its categories, that sets a cluster apart. */
export interface ProfileEntry {
  readonly column: string;
  readonly level?: string;
  /** How far the cluster is from the other rows, in standard deviations. The sign gives the direction. */
  readonly effect: number;
}

/** A column that pulls a row towards its runner-up. */
export interface Reason {
  readonly column: string;
  /** Its share of the whole pull, from 0 to 1. */
  readonly share: number;
}

/** What other packages found out about the data behind a result. */
export interface Findings {
  readonly diagnostics?: readonly Diagnostic[];
  readonly structure?: Structure;
  /** In the order of `clusters`. A cluster may have none. */
  readonly profiles?: readonly (readonly ProfileEntry[] | undefined)[];
  /** By the row's position in the input, from 0. */
  readonly reasons?: ReadonlyMap<number, readonly Reason[]>;
}
