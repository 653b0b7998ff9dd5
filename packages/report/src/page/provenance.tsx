import { type Details, formatSpec, type MethodRecord, type RunRecord } from '@clustercert/core';
import type { VNode } from 'preact';
import { detailText, shorten, whole } from '../wording.js';
import { Card } from './parts.js';

export type Setting = readonly [name: string, value: string | false | undefined];

const MOST_COLUMNS = 30;

/** How a fit ended, in one line. */
export function detailsText(details: Details = {}): string {
  return Object.entries(details)
    .filter(([, value]) => value !== undefined)
    .map(
      ([key, value]) =>
        `${key.replace(/(?<=[a-z])[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)}: ${detailText(value)}`,
    )
    .join(' · ');
}

function methodText(method: MethodRecord): string {
  return [formatSpec(method), detailsText(method.details)].filter(Boolean).join('\n');
}

export function runSettings(run: RunRecord, scoring: readonly Setting[] = []): Setting[] {
  const rest = run.columns.length - MOST_COLUMNS;
  const columns = run.columns.slice(0, MOST_COLUMNS).map((name) => shorten(name, 60));
  const missing = run.missing === 'skip' ? 'Incomplete rows left out' : 'One more category';
  return [
    ['Columns', columns.join(', ') + (rest > 0 ? ` and ${whole(rest)} more` : '')],
    ['Scaling', run.scale && 'To mean 0 and standard deviation 1'],
    ['Missing cells', run.missing && missing],
    ['Reduction', run.reduce && methodText(run.reduce)],
    ['Distance', run.dissimilarity ? methodText(run.dissimilarity) : 'Given'],
    ['Partition', run.partitioner ? methodText(run.partitioner) : 'Given'],
    ['Noise label', run.noise],
    ['Sampling', run.sample !== undefined && `Means estimated from ${whole(run.sample)} rows a cluster`],
    ...scoring,
    ['Seed', String(run.seed)],
    ['Version', run.version],
  ];
}

/** The command that repeats the run, what was decided about the file, and the settings. */
export function Provenance(props: {
  command?: string;
  notes?: readonly string[];
  settings: readonly Setting[];
}): VNode {
  const { command, notes = [], settings } = props;
  return (
    <Card title="How this was made" span="full">
      {command && (
        <pre>
          <code>{command}</code>
        </pre>
      )}
      <dl class="settings">
        {[['Input', notes.join('\n')] as const, ...settings]
          .filter(([, value]) => value)
          .map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
      </dl>
    </Card>
  );
}
