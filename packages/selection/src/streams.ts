/** This package's random streams. They are negative, since partitioners number their starts from 0. */
export const STREAM = { testRows: -20, test: -21, rows: -22, resampledRows: -23, gap: -24, stability: -25 };
