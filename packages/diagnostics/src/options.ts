import type { Cell, Dissimilarity, Method, Reducer } from '@clustercert/core';

/** A text in a column that marks a missing cell, or that usually would. */
export interface MissingMark {
  readonly column: string;
  readonly mark: string;
  readonly count: number;
  /** False if it was kept as text. */
  readonly missing: boolean;
}

/** The settings of the run, named as `assess` names them. */
export interface RunSettings {
  readonly labels?: ArrayLike<Cell>;
  readonly truth?: ArrayLike<Cell>;
  /** Default: Euclidean for numbers, simple matching for categories, and Gower's for both. */
  readonly dissimilarity?: Dissimilarity;
  readonly partitioner?: Method;
  readonly reduce?: Reducer;
  /** False says that the columns are unscaled on purpose. */
  readonly scale?: boolean;
  readonly missing?: 'skip' | 'level' | 'zero';
  readonly noise?: string | number;
}

/** The options that the file was read with, named as the reader names them. */
export interface ReadSettings {
  /** `table` says that the rows are individuals, whatever they look like. */
  readonly input?: string;
  /** A column that is named here is a feature on purpose. */
  readonly columns?: readonly string[];
  readonly exclude?: readonly string[];
  readonly categorical?: readonly string[];
  readonly na?: readonly string[];
  readonly ordered?: readonly string[] | readonly (readonly string[])[];
  readonly transpose?: boolean;
  readonly pivot?: readonly string[];
  /** Only whether these two are given matters. */
  readonly counts?: unknown;
  readonly weights?: unknown;
}

/** What the reader found, named as its `Dataset` names it. */
export interface ReaderFacts {
  readonly idColumn?: string;
  readonly labelsColumn?: string;
  readonly truthColumn?: string;
  readonly marks?: readonly MissingMark[];
}

/** Every option may be left out, and others are ignored, so a run's own options can be spread into these. */
export interface DiagnoseOptions extends RunSettings, ReadSettings, ReaderFacts {
  /** Codes not to report. */
  readonly ignore?: readonly string[];
}
