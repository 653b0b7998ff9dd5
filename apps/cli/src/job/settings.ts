import type { DataOptions, RunOptions, TuningOptions } from '@clustercert/core';
import type { FormatOptions, ReadOptions, Source } from '@clustercert/io';

// This folder uses nothing of Node's: the playground runs it too, and so behaves as the command line does.

export interface JobFile {
  readonly source: Source;
  readonly name: string;
  readonly size?: number;
}

/** What a second file holds. */
export type SideRole = 'labels' | 'truth';

/** A file of labels or of true groups. */
export interface SideFile extends JobFile {
  readonly column?: string;
  /** Overrides for what is guessed about this file. */
  readonly format?: FormatOptions;
}

/** The numbers of clusters to choose among. Default 2 to 10. */
export interface KRange {
  readonly from?: number;
  readonly to?: number;
}

/** A job as flags or fields describe it, with methods written as `name:option=value`. */
export interface JobSettings
  extends Omit<TuningOptions, 'calibrate'>,
    RunOptions,
    Pick<DataOptions, 'missing' | 'noise' | 'sample'> {
  /** How to read the file, and the roles of its columns. */
  readonly read: ReadOptions;
  /** False, unlike undefined, says that the columns are unscaled on purpose. */
  readonly scale?: boolean;
  readonly reduce?: string;
  readonly distance?: string;
  readonly partitioner?: string;
  readonly calibrate?: string;
  readonly k?: number | KRange | 'auto';
  /** The most rows to cluster while choosing k. */
  readonly sampleSize?: number;
  readonly labelsFile?: SideFile;
  readonly truthFile?: SideFile;
  /** Diagnostics not to report, by code. */
  readonly ignore?: readonly string[];
  /** Refuse the job if its input cannot be checked. */
  readonly strict?: boolean;
}

/**
 * Writes an option that a message names, as a front end shows it. With `file`, the option is one of that second
 * file: `column`, or one of its overrides, or an option of the whole job such as `missing`.
 */
export type Wording = (name: string, value: unknown, file?: SideRole) => string;
