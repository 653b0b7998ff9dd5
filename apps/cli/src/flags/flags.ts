import type { RunOptions, TuningOptions } from '@clustercert/core';
import type { FormatOptions, ReadOptions } from '@clustercert/io';
import type { JobSettings } from '../job/job.js';

/** The values of the shared flags, as the parser hands them over. */
export interface Flags extends Omit<JobSettings, 'read'>, ReadOptions {
  readonly labelsColumn?: string;
  readonly labelsFormat?: FormatOptions;
  readonly truthFormat?: FormatOptions;
  readonly truthFile?: string;
  readonly truthColumn?: string;
  readonly format?: 'text' | 'csv' | 'json';
  readonly output?: readonly string[];
  readonly plugin?: readonly string[];
}

export function readOptions(flags: Flags): ReadOptions {
  const { input, id, columns, exclude, categorical, numeric, labels, truth } = flags;
  const { layout, encoding, delimiter, decimal, header, skipRows, skipFooter, sheet, na } = flags;
  const { headerRows, matrix, exactText, transpose, pivot, ordered, keep, counts, weights } = flags;
  const roles = { input, id, columns, exclude, categorical, numeric, labels, truth, keep, counts, weights };
  const format = {
    layout,
    encoding,
    delimiter,
    decimal,
    header,
    headerRows,
    skipRows,
    skipFooter,
    sheet,
    matrix,
  };
  return { ...roles, ...format, na, exactText, transpose, pivot, ordered };
}

export function tuningOptions(flags: Flags): TuningOptions {
  const {
    exponent,
    targetRate,
    calibrate,
    subsamples,
    subsampleFraction,
    ambiguousQuantile,
    ambiguousBelow,
  } = flags;
  return {
    exponent,
    targetRate,
    calibrate,
    subsamples,
    subsampleFraction,
    ambiguousQuantile,
    ambiguousBelow,
  };
}

export function runOptions({ seed, threads, maxMemory }: Flags, { onProgress }: RunOptions): RunOptions {
  return { seed, threads, maxMemory, onProgress };
}
