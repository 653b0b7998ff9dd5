import {
  ClustercertError,
  type Column,
  createContext,
  type Diagnostic,
  indexRange,
  isMissing,
  type MethodRecord,
} from '@clustercert/core';
import { pickOptions, prepareData, recordMethod, rewordOptions } from '@clustercert/core/internal';
import type { ColumnDescription, InputKind } from '@clustercert/io';
import { withFindings } from './findings.js';
import type { Job } from './job.js';

/** A column of the file, as a run would use it. */
export interface InspectedColumn extends ColumnDescription {
  /** How many cells are missing. Null for a column that is not read. */
  readonly missing: number | null;
  /** Its share of the distance, from 0 to 1. Null unless it is a feature. */
  readonly share: number | null;
}

/** What a run would use, and what looks wrong. It is the JSON of `check`. */
export interface Inspection {
  readonly formatVersion: 1;
  readonly input: InputKind;
  readonly rows: number;
  /** Empty unless the input is a table. */
  readonly columns: readonly InspectedColumn[];
  /** Null for precomputed distances. */
  readonly dissimilarity: MethodRecord | null;
  /** How the shares were found. */
  readonly shares?: { readonly exact: boolean; readonly method: string };
  readonly decisions: readonly string[];
  /** Why `score` would refuse the input as it stands. */
  readonly errors: readonly string[];
  readonly diagnostics?: readonly Diagnostic[];
  readonly warnings: readonly string[];
}

function countMissing(column: Column, size: number): number {
  return indexRange(0, size).filter((row) => isMissing(column, row)).length;
}

/** Takes the steps of a run as far as its distances, and gives the reason if one of them is refused. */
async function rehearse({ data, options }: Job, warnings: string[]): Promise<string[]> {
  try {
    await prepareData(data, { ...options, k: undefined }, createContext(options, warnings));
    return [];
  } catch (error) {
    const aboutData =
      error instanceof ClustercertError && ['invalid-data', 'missing-values'].includes(error.code);
    if (aboutData) return [error.message];
    throw error;
  }
}

/** `described` lists every column of the file. Those with a problem must have been left out of the job. */
export async function inspectJob(job: Job, described: readonly ColumnDescription[]): Promise<Inspection> {
  const { data, dataset, options, wording } = job;
  const warnings = [...(options.warnings ?? [])];
  const errors = [...described.flatMap(({ problem }) => problem ?? []), ...(await rehearse(job, warnings))];
  const table = dataset.input === 'table' && 'columns' in data ? data : undefined;
  const { distanceShares } = await import('@clustercert/diagnostics');
  const split =
    table && distanceShares(table, pickOptions(options, ['dissimilarity', 'scale', 'reduce', 'missing']));
  const shares = new Map(split?.shares.map(({ column, share }) => [column, share]));
  const features = new Map(table?.columns.map((column) => [column.name, column]));
  const inspect = ({ problem, ...column }: ColumnDescription): InspectedColumn => {
    const { name, role } = column;
    const feature = role === 'feature' ? features.get(name) : undefined;
    const groups = role === 'labels' || role === 'truth' ? dataset[role] : undefined;
    return {
      ...column,
      missing: feature
        ? countMissing(feature, data.size)
        : (groups?.filter((cell) => cell === null).length ?? null),
      share: (feature && shares.get(name)) ?? null,
      ...(problem && { problem: rewordOptions(problem, wording) }),
    };
  };
  const inspection = {
    formatVersion: 1,
    input: dataset.input,
    rows: data.size,
    columns: described.map(inspect),
    dissimilarity: options.dissimilarity ? recordMethod(options.dissimilarity) : null,
    shares: split && { exact: split.exact, method: split.method },
    decisions: job.notes,
    errors: errors.map((error) => rewordOptions(error, wording)),
    warnings,
  } as const;
  return withFindings(inspection, job.findings, wording);
}
