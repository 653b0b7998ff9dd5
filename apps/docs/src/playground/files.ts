/** A file of data, and any that its reader may look for beside it. */
export interface Files {
  readonly main: File;
  readonly companions: readonly File[];
}

/** What 10x Genomics writes beside a Matrix Market file. */
const COMPANION = /(?:barcodes|features|genes)\.tsv(?:\.gz)?$/i;
const MATRIX_MARKET = /\.mtx(?:\.gz)?$/i;

/** Sorts the files that were chosen together. Barcodes and features that come later join the matrix that is open. */
export function sortFiles(chosen: readonly File[], open?: Files): Files {
  const companions = chosen.filter(({ name }) => COMPANION.test(name));
  const others = chosen.filter((file) => !companions.includes(file));
  if (others.length === 1 && MATRIX_MARKET.test(others[0].name)) return { main: others[0], companions };
  if (others.length === 0 && open && MATRIX_MARKET.test(open.main.name)) {
    return { main: open.main, companions: [...companions, ...open.companions] };
  }
  if (chosen.length === 1) return { main: chosen[0], companions: [] };
  throw new Error(
    'Choose one file of data, or a Matrix Market file with its barcodes and features. Once it is open, add any labels under “Labels file”.',
  );
}
