import type { DataOptions, OptionValue } from '@clustercert/core';
import type { FormatOptions, ReadOptions } from '@clustercert/io';
import type { SideRole } from '../../../cli/src/job/settings.js';
import { type Columns, columnWith } from './roles.js';

/** A method and the options that were filled in. With no name, it is the command line's default. */
export interface MethodChoice {
  name?: string;
  options: Record<string, OptionValue | undefined>;
}

type Mutable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Overrides for what is guessed about any file. */
export type Format = Mutable<Omit<FormatOptions, 'companion' | 'id' | 'name' | 'signal' | 'onProgress'>>;

/** What the data's file holds, and how to read it. */
export interface Reading extends Format, Mutable<Pick<ReadOptions, 'input' | 'transpose' | 'columns'>> {
  ordered?: string[][];
}

/** A file of labels or of true groups. */
export interface SideChoice {
  readonly file: File;
  column?: string;
  format: Format;
}

/** Every control's value. A control that is hidden keeps its value, and has no effect. */
export interface Form {
  reading: Reading;
  columns: Columns;
  sides: Partial<Record<SideRole, SideChoice>>;
  dissimilarity: MethodChoice;
  reduce: MethodChoice;
  partitioner: MethodChoice;
  scorer: MethodChoice;
  calibrate: MethodChoice;
  /** As it was typed: a number, `auto`, or a range such as `2:10`. */
  k?: string;
  scale?: boolean;
  missing?: DataOptions['missing'];
  noise?: string;
  ambiguousBelow?: number;
  sample?: number;
  sampleSize?: number;
  seed?: number;
}

export function blankForm(): Form {
  return {
    reading: {},
    columns: { found: [], given: new Map() },
    sides: {},
    dissimilarity: { options: {} },
    reduce: { options: {} },
    partitioner: { options: {} },
    scorer: { options: {} },
    calibrate: { name: 'consensus', options: {} },
    k: 'auto',
  };
}

export function holdsTable({ reading: { input = 'table' } }: Form): boolean {
  return input === 'table';
}

export function holdsPairs({ reading: { input } }: Form): boolean {
  return input === 'distances' || input === 'similarities';
}

/** The name of the file or column that gives the clusters, unless they are to be found. */
export function labelsSource(form: Form): string | undefined {
  return form.sides.labels?.file.name ?? columnWith(form.columns, 'labels')?.name;
}
