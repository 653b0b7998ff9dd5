import { type Details, formatSpec, type MethodRecord, type RunRecord } from '@clustercert/core';
import type { VNode } from 'preact';
import { detailText, shorten, whole } from '../wording.js';
import { Message } from './message.js';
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

export function methodText(method: MethodRecord): string {
  return [formatSpec(method), detailsText(method.details)].filter(Boolean).join('\n');
}

const MISSING = {
  skip: 'Incomplete rows left out',
  level: 'Treated as one more category',
  zero: 'Read as 0',
};
const WEIGHTS = {
  counts: 'Each row stands for as many individuals as its count',
  sampling:
    'Sampling weights. Means, rates, overlaps and the threshold are weighted; numbers of rows are not',
};

export function runSettings(
  run: Omit<RunRecord, 'k' | 'scorer'>,
  scoring: readonly Setting[] = [],
  missingCells?: number,
): Setting[] {
  const rest = run.columns.length - MOST_COLUMNS;
  const columns = run.columns.slice(0, MOST_COLUMNS).map((name) => shorten(name, 60));
  const missing = [
    missingCells !== undefined && (missingCells > 0 ? whole(missingCells) : 'None'),
    run.missing && MISSING[run.missing],
  ];
  return [
    ['Features', columns.join(', ') + (rest > 0 ? ` and ${whole(rest)} more` : '')],
    ['Scaling', run.scale && 'To mean 0 and standard deviation 1'],
    ['Missing cells', missing.filter(Boolean).join('. ')],
    ['Weights', run.weights && WEIGHTS[run.weights]],
    ['Reduction', run.reduce && methodText(run.reduce)],
    ['Distance', run.dissimilarity ? methodText(run.dissimilarity) : 'Precomputed'],
    ['Partitioner', run.partitioner ? methodText(run.partitioner) : 'None: the labels were given'],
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
  span?: string;
}): VNode {
  const { command, notes = [], settings, span = 'full' } = props;
  return (
    <Card title="How this was made" span={span}>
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
              <dd>
                <Message text={value || ''} />
              </dd>
            </div>
          ))}
      </dl>
    </Card>
  );
}
