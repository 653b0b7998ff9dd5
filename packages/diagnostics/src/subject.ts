import type { CategoricalColumn, Column, DataNeeds, Distances, Method, Table } from '@clustercert/core';
import { categorize } from '@clustercert/core/internal';
import type { DiagnoseOptions } from './options.js';
import { type Feature, toFeature } from './summary.js';

/** What the checks look at. */
export interface Subject {
  readonly size: number;
  readonly ids?: readonly string[];
  /** The names of all the features. */
  readonly given: readonly string[];
  /** The features, as the repairs of the earlier checks would leave them. */
  readonly features: readonly Feature[];
  /** Given in place of features. */
  readonly distances?: Distances;
  readonly labels?: CategoricalColumn;
  readonly truth?: CategoricalColumn;
  readonly options: DiagnoseOptions;
}

/** A diagnostic before its repair is put into words. */
export interface Finding {
  readonly columns: readonly string[];
  /** Whole sentences. */
  readonly evidence: string;
  /** The start of the last sentence, which the repair's options complete. */
  readonly advice: string;
  readonly repair?: Readonly<Record<string, unknown>>;
  /** What the later checks see in place of its columns. By default, they see none of them. */
  readonly mended?: readonly Feature[];
}

export interface Check {
  readonly code: string;
  /** Whether it finds that the rows are no individuals, so that all else would follow from it. */
  readonly final?: boolean;
  find(subject: Subject): Finding | undefined;
}

/** The table's columns, less those that the dissimilarity reads for another purpose. */
export function featureColumns({ columns }: Table, { dissimilarity }: DiagnoseOptions): Column[] {
  return columns.filter(({ name }) => !dissimilarity?.auxiliary?.includes(name));
}

export function toSubject(data: Table | Distances, options: DiagnoseOptions): Subject {
  const { labels, truth } = options;
  const columns = 'columns' in data ? featureColumns(data, options) : [];
  return {
    size: data.size,
    ids: data.ids,
    given: columns.map(({ name }) => name),
    features: columns.map(toFeature),
    distances: 'between' in data ? data : undefined,
    labels: labels && categorize(options.labelsColumn ?? '', labels),
    truth: truth && categorize(options.truthColumn ?? '', truth),
    options,
  };
}

/** The chosen distance, or the one that suits columns of these kinds. */
export function distanceOf(
  columns: readonly { readonly kind: string }[],
  { dissimilarity, reduce }: DiagnoseOptions,
): Method & DataNeeds {
  if (dissimilarity) return dissimilarity;
  if (reduce || columns.every(({ kind }) => kind === 'numeric'))
    return { name: 'euclidean', accepts: 'numeric' };
  if (columns.some(({ kind }) => kind === 'numeric')) return { name: 'gower', allowsMissing: true };
  return { name: 'smd', accepts: 'categorical', allowsMissing: true };
}

/** The name of the distance's formula, which for ml-distance is one of its options. */
export function formulaOf({ features, options }: Subject): string {
  const { name, options: given } = distanceOf(features, options);
  return name === 'ml-distance' ? String(given?.name) : name;
}

/** How many columns at each end of a table may be something other than its measurements. */
const MARGIN = 250;

/** The features that could be keys, labels or weights. In the middle of a wide table, "Id1" and "Wt1" are genes. */
export function outerFeatures({ features }: Subject): readonly Feature[] {
  return features.length > 2 * MARGIN ? features.toSpliced(MARGIN, features.length - 2 * MARGIN) : features;
}

/** Whether the user asked for this column by name. */
export function isChosen({ options }: Subject, { name }: Feature): boolean {
  return options.columns?.includes(name) ?? false;
}
