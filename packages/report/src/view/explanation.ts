import type { Assessment, ProfileEntry } from '@clustercert/core';
import { explain } from '@clustercert/explain';
import { isElsewhere } from './rows.js';

/** The runner-up that a row's reasons are about, then each column's position in `columns` and its percentage. */
type StoredReasons = readonly [runnerUp: number, ...pulls: (readonly [column: number, percent: number])[]];

export interface ExplanationView {
  /** Whether there are columns to explain by. If not, `method` says why. */
  readonly available: boolean;
  readonly method: string;
  /** Null for a cluster too small to have one. */
  readonly profiles: readonly (readonly ProfileEntry[] | null)[];
  readonly columns: readonly string[];
  /** By position in the input. */
  readonly reasons: Readonly<Record<number, StoredReasons>>;
  /** Whether the result has reasons of its own, as its CSV then does. */
  readonly inCsv: boolean;
}

/** Reasons tell a little about a row's values, so the surer rows, which need none, get none. */
const SHARE_WITH_REASONS = 0.2;
const FEWEST_WITH_REASONS = 15;
const MOST_WITH_REASONS = 2000;

/** Profiles, and reasons for those of the `kept` scored rows that are flagged or among the least certain. */
export function explanationView(
  result: Assessment,
  kept: Int32Array,
  leastCertain: readonly number[],
): ExplanationView {
  const { positions } = result.scores;
  const share = Math.ceil(SHARE_WITH_REASONS * positions.length);
  const least = new Set(
    leastCertain.slice(0, Math.max(FEWEST_WITH_REASONS, Math.min(MOST_WITH_REASONS, share))),
  );
  const runnersUp = new Map<number, number>();
  for (const scored of kept) {
    const row = result.row(positions[scored]);
    if (least.has(scored) || row.ambiguous || isElsewhere(row))
      runnersUp.set(positions[scored], result.clusters.indexOf(row.runnerUp ?? ''));
  }
  const { available, method, profiles, reasons } = explain(result, { rows: runnersUp.keys() });
  const columns = [...new Set([...reasons.values()].flat().map(({ column }) => column))];
  const columnAt = new Map(columns.map((column, at) => [column, at]));
  const stored = [...reasons].map(([position, found]) => [
    position,
    [
      runnersUp.get(position),
      ...found.map(({ column, share }) => [columnAt.get(column), Math.round(100 * share)]),
    ],
  ]);
  return {
    available,
    method,
    profiles: result.clusters.map((_, at) => profiles[at] ?? null),
    columns,
    reasons: Object.fromEntries(stored),
    inCsv: 'reasons' in result.row(0),
  };
}
