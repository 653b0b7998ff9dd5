import type { Catalog, RunOptions, TuningOptions } from '@clustercert/core';
import { pickOptions } from '@clustercert/core/internal';
import type { FormatOptions, ReadOptions } from '@clustercert/io';
import { makeCalibrator } from '../job/methods.js';
import type { JobSettings } from '../job/settings.js';

/** The values of the shared flags, as the parser hands them over. */
export interface Flags extends Omit<JobSettings, 'read' | 'labelsFile' | 'truthFile'>, ReadOptions {
  readonly labelsFile?: string;
  readonly labelsColumn?: string;
  readonly labelsFormat?: FormatOptions;
  readonly truthFile?: string;
  readonly truthColumn?: string;
  readonly truthFormat?: FormatOptions;
  readonly explain?: boolean;
  readonly format?: 'text' | 'csv' | 'tsv' | 'json';
  readonly output?: readonly string[];
  readonly plugin?: readonly string[];
}

const NAMES = {
  roles: 'input id columns exclude categorical numeric labels truth keep counts weights',
  format: 'layout encoding delimiter decimal header headerRows skipRows skipFooter sheet matrix na exactText',
  shape: 'transpose pivot ordered',
  methods: 'k sampleSize scale missing noise sample reduce distance partitioner ignore strict',
  tuning: 'exponent targetRate calibrate subsamples subsampleFraction ambiguousQuantile ambiguousBelow',
};

function pick(flags: Flags, ...groups: (keyof typeof NAMES)[]): Partial<Flags> {
  return pickOptions(
    flags,
    groups.flatMap((group) => NAMES[group].split(' ')),
  );
}

export function readOptions(flags: Flags): ReadOptions {
  return pick(flags, 'roles', 'format', 'shape');
}

export function tuningOptions(flags: Flags, catalog: Catalog): TuningOptions {
  return { ...pick(flags, 'tuning'), calibrate: makeCalibrator(flags.calibrate, catalog) };
}

export function runOptions({ seed, threads, maxMemory }: Flags, { onProgress }: RunOptions): RunOptions {
  return { seed, threads, maxMemory, onProgress };
}

/** All of a job but its second files, which have to be opened. */
export function jobSettings(flags: Flags, run: RunOptions): JobSettings {
  const { labelsFile, truthFile, ...settings } = pick(flags, 'methods', 'tuning');
  return { ...settings, ...runOptions(flags, run), read: readOptions(flags) };
}
