import { type ComparedMethod, type Comparison, formatSpec, type MethodRecord } from '@clustercert/core';
import { bestCluster } from '@clustercert/core/internal';
import { barAllowance } from '../figures/stacks.js';
import { type Columns, toColumns } from './columns.js';
import { shareableRecord, withoutFolders } from './folders.js';
import { evenlySpaced, rowAllowance, stratify } from './thinning.js';

export interface MethodView extends Omit<ComparedMethod, 'probabilities'> {
  /** Its name, with its options if another method has the same. */
  readonly label: string;
  /** For each cluster, the probabilities of the rows that stand for it. */
  readonly bars: readonly (readonly (readonly number[])[])[];
}

export interface ComparedRow {
  readonly position: number;
  readonly id: string;
  readonly cluster: string | null;
  readonly truth?: string | null;
  /** The largest total variation distance between two methods. Null for a skipped row. */
  readonly spread: number | null;
  /** Each method's probability of the assigned cluster. */
  readonly certainties: readonly (number | null)[];
}

/** All that the page of a comparison needs, as JSON of bounded size. */
export interface ComparisonView
  extends Pick<Comparison, 'clusters' | 'disagreements' | 'omitted' | 'method' | 'structure'> {
  readonly methods: readonly MethodView[];
  readonly sizes: readonly number[];
  readonly total: number;
  /** How many rows have a cluster and the same likeliest one under every method. */
  readonly unanimous: number;
  /** Every row, or those with the largest spread, in the input's order. */
  readonly rows: Columns<ComparedRow>;
}

function spreadOf(shares: readonly (readonly number[])[]): number {
  let largest = 0;
  for (const [at, first] of shares.entries()) {
    for (const second of shares.slice(at + 1)) {
      largest = Math.max(
        largest,
        first.reduce((sum, share, cluster) => sum + Math.abs(share - second[cluster]), 0) / 2,
      );
    }
  }
  return largest;
}

function labelMethods(methods: readonly MethodRecord[]): string[] {
  const shared = (labels: string[], at: number): boolean =>
    labels.indexOf(labels[at]) !== labels.lastIndexOf(labels[at]);
  const names = methods.map(({ name }) => name);
  const specs = methods.map((method, at) => (shared(names, at) ? formatSpec(method) : method.name));
  return specs.map((spec, at) => (shared(specs, at) ? `${spec} (${at + 1})` : spec));
}

export function comparisonView(comparison: Comparison): ComparisonView {
  const { clusters, methods, disagreements, omitted, method, structure } = comparison;
  const labelOf = new Map<string | null, number>(clusters.map((name, at) => [name, at]));
  const sharesAt = (position: number): (readonly number[])[] =>
    methods.map(({ probabilities }) => probabilities[position]).filter((shares) => shares !== null);
  const rows = comparison.rows.map((row, position): ComparedRow => {
    const shares = sharesAt(position);
    const label = labelOf.get(row.cluster) ?? -1;
    const certainties = methods.map(({ probabilities }) => probabilities[position]?.[label] ?? null);
    return { ...row, position, certainties, spread: shares.length > 0 ? spreadOf(shares) : null };
  });

  const assigned = rows.filter(({ certainties }) => !certainties.includes(null));
  const sums = rows.map(({ certainties }) =>
    certainties.reduce<number>((sum, share) => sum + (share ?? 0), 0),
  );
  assigned.sort((first, second) => sums[second.position] - sums[first.position]);
  const members = stratify(assigned, clusters.length, ({ cluster }) => labelOf.get(cluster) ?? 0);
  const barsPerRow = barAllowance(clusters.length, methods.length) / assigned.length;
  const drawn = members.map((cluster) =>
    evenlySpaced(cluster, Math.max(2, Math.ceil(barsPerRow * cluster.length))),
  );
  const isUnanimous = ({ position }: ComparedRow): boolean =>
    new Set(
      sharesAt(position).map((shares) =>
        bestCluster({ rows: 1, columns: shares.length, values: Float64Array.from(shares) }, 0),
      ),
    ).size === 1;

  const records = withoutFolders(
    methods.map(({ probabilities, ...record }) => record),
    method.source,
  );
  const labels = labelMethods(records);
  const room = rowAllowance(methods.length + 1, evenlySpaced(comparison.rows, 2000));
  const kept = rows.toSorted((first, second) => (second.spread ?? -1) - (first.spread ?? -1)).slice(0, room);
  return {
    clusters,
    disagreements,
    omitted: withoutFolders(omitted, method.source),
    method: shareableRecord(method),
    structure,
    methods: methods.map(({ probabilities }, at) => ({
      ...records[at],
      label: labels[at],
      bars: drawn.map((cluster) => cluster.map(({ position }) => probabilities[position] ?? [])),
    })),
    sizes: members.map(({ length }) => length),
    total: rows.length,
    unanimous: assigned.filter(isUnanimous).length,
    rows: toColumns(kept.sort((first, second) => first.position - second.position)),
  };
}
