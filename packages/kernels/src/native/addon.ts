/** The instruction sets of @clustercert/native, the fastest first. */
export const INSTRUCTION_SETS = ['avx512', 'avx2', 'portable'] as const;

export type InstructionSet = (typeof INSTRUCTION_SETS)[number];

/** All but `euclideanForSums` round exactly as a plain loop over the columns does. */
export type Formula =
  'euclidean' | 'euclideanForSums' | 'squared' | 'halfSquared' | 'manhattan' | 'brayCurtis' | 'gower';

/** Stands for an array that is not wanted. */
export const NO_FLOATS: Float64Array = new Float64Array(0);

/** The functions of one instruction set. Each checks its arguments, and returns when its threads have ended. */
export interface NativeLoops {
  /** A panel has this many rows: first all their first cells, then all their second cells, and so on. */
  readonly panelRows: number;
  /** As `Distances.block`. `terms` are Gower's. */
  block(
    formula: Formula,
    cells: Float64Array,
    width: number,
    terms: Float64Array,
    rows: Int32Array,
    columns: Int32Array,
    out: Float64Array,
  ): void;
  /**
   * Adds to the sums of some tiles. Each has nine arrays in the list: its rows and their runs' ends, its columns
   * and their runs' ends, the weights of its rows and of its columns, and the three of `TileSums`.
   */
  sumTiles(
    formula: Formula,
    cells: Float64Array,
    width: number,
    terms: Float64Array,
    threads: number,
    tiles: readonly (Int32Array | Float64Array)[],
  ): void;
  /** As `CentreKernel.sweep`. */
  sweep(
    cells: Float64Array,
    width: number,
    weights: Float64Array,
    k: number,
    centres: Float64Array,
    drifts: Float64Array,
    labels: Int32Array,
    nearest: Int32Array,
    bounds: Float64Array,
    totals: Float64Array,
    sizes: Float64Array,
  ): number;
  /**
   * For each row, a list as `WardSearch` describes. No weight may be less than `lightest`. `panels` may hold the
   * rows of `among`, which saves copying them.
   */
  listNearest(
    cells: Float64Array,
    width: number,
    weights: Float64Array,
    lightest: number,
    rows: Int32Array,
    among: Int32Array,
    panels: Float64Array,
    length: number,
    heights: Float64Array,
    others: Int32Array,
    threads: number,
  ): void;
}

/** The loops of each instruction set that the processor has. */
export type Addon = Partial<Record<InstructionSet, NativeLoops>>;
