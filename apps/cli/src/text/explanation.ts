import type { ProfileEntry, RowResult, Summary } from '@clustercert/core';
import { clip, facts, fixed, hang } from './layout.js';

const LISTED = { clusters: 12, columns: 3 };
const NAME_WIDTH = 24;

function describeEntry({ column, level, effect }: ProfileEntry): string {
  const name = clip(column, NAME_WIDTH) + (level === undefined ? '' : `=${clip(level, NAME_WIDTH)}`);
  return `${name} ${effect > 0 ? '+' : ''}${fixed(effect, 1)}`;
}

function describeProfile(profile: readonly ProfileEntry[] | undefined): string {
  if (!profile) return 'too small for a profile';
  return profile.slice(0, LISTED.columns).map(describeEntry).join(', ') || 'no column stands out';
}

function describeReasons({ reasons }: RowResult): string | undefined {
  const parts = reasons
    ?.slice(0, LISTED.columns)
    .map(({ column, share }) => `${clip(column, NAME_WIDTH)} ${Math.round(100 * share)}%`);
  return parts && (parts.join(', ') || 'no single column');
}

/** The blocks that `--explain` adds. They are empty for a result that has no explanation. */
export function explanation({ clusters }: Summary, rows: readonly RowResult[]): string[][] {
  const profiles = clusters.some(({ profile }) => profile)
    ? facts(clusters.slice(0, LISTED.clusters).map(({ name, profile }) => [name, describeProfile(profile)]))
    : [];
  if (profiles.length > 0 && clusters.length > LISTED.clusters)
    profiles.push(`and ${clusters.length - LISTED.clusters} more, which --format json lists`);
  const reasons = facts(rows.map((row) => [row.id, describeReasons(row)]));
  const titled = (title: string, lines: string[]): string[] =>
    lines.length > 0 ? [...hang('', title), ...lines] : [];
  return [
    titled('What sets each cluster apart, in standard deviations from the other rows:', profiles),
    titled('The columns that pull each ambiguous row towards its runner-up:', reasons),
  ];
}
