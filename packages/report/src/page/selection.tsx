import { counted } from '@clustercert/core';
import type { Choice } from '@clustercert/selection';
import type { VNode } from 'preact';
import { CRITERIA, type Criterion, criterionFigure } from '../figures/criteria.js';
import { splitsFigure } from '../figures/splits.js';
import { ABSENT, decimal, whole } from '../wording.js';
import { FigureCard } from './figure-card.js';
import { Opening } from './opening.js';
import type { PageProps } from './page.js';
import { Card, Headings, Table } from './parts.js';
import { Provenance, runSettings } from './provenance.js';

const RULES = [
  ['silhouette', 'the silhouette'],
  ['calinskiHarabasz', 'the Calinski–Harabasz index'],
  ['gap', 'the gap statistic'],
] as const;

const REASONS: Record<Choice['reason'], string> = {
  separation: 'It is the largest k at which all clusters lie well apart.',
  calinskiHarabasz: 'It has the highest Calinski–Harabasz index.',
};

const list = new Intl.ListFormat('en-GB');

function agreement({ picks, disagree, suggested }: Choice): string {
  const rules = RULES.filter(([rule]) => picks[rule] !== null);
  return disagree
    ? `The rules disagree: ${list.format(rules.map(([rule, name]) => `${name} picks ${picks[rule]}`))}.`
    : `The rules agree: ${list.format(rules.map(([, name]) => name))} each pick ${suggested}.`;
}

function CandidateTable({ candidates, suggested }: Choice): VNode {
  const names = ['Silhouette', 'Calinski–Harabasz', 'Gap', 'Stability', 'Separation', 'Smallest cluster'];
  return (
    <Card
      title="Each k in numbers"
      span="full"
      note="Larger is better for every criterion. Separation is the number of standard deviations between the two closest clusters; over 4, they lie well apart."
    >
      <Table label="Candidates" stacks>
        <Headings names={['Clusters', ...names]} />
        <tbody>
          {candidates.map((each) => (
            <tr key={each.k} class={each.k === suggested ? 'selected' : undefined}>
              <th scope="row">
                k = {each.k} {each.k === suggested && <span class="flag">suggested</span>}
              </th>
              {[
                decimal(each.meanSilhouette),
                decimal(each.calinskiHarabasz, 1),
                each.gap === null ? ABSENT : `${decimal(each.gap)} ± ${decimal(each.gapError)}`,
                decimal(each.stability),
                decimal(each.separation, 1),
                whole(each.smallest),
              ].map((cell, at) => (
                <td key={at} class="number" data-label={names[at]}>
                  {cell}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </Table>
    </Card>
  );
}

export function SelectionPage({ view, ...framing }: PageProps<Choice>): VNode {
  const { suggested, best, reason, structure, rows, method } = view;
  const evidence = `The evidence of clusters is ${decimal(structure.evidence, 1)}. A value above 3 indicates clusters.`;
  return (
    <>
      <Opening
        kind="report on the number of clusters"
        framing={framing}
        structure={structure}
        headline={`The suggested number of clusters is ${suggested}.`}
        caveat={`The suggestion is to leave the rows as one group. If you must split them, the best k is ${best}. ${agreement(view)} ${evidence}`}
      >
        {REASONS[reason]} {view.disagree ? <em>{agreement(view)}</em> : agreement(view)} {evidence}
      </Opening>
      <div class="cards">
        {(Object.keys(CRITERIA) as Criterion[]).map((criterion) => (
          <FigureCard key={criterion} span="quarter" figure={criterionFigure(view, criterion)} />
        ))}
        <FigureCard span="full" figure={splitsFigure(view)} />
        <CandidateTable {...view} />
        <Provenance
          {...framing}
          settings={runSettings(method, [
            ['Range of k', `${method.k.from} to ${method.k.to}`],
            [
              'Rows',
              rows.clustered < rows.total
                ? `A sample of ${whole(rows.clustered)} of ${whole(rows.total)}`
                : whole(rows.total),
            ],
            [
              'Gap and stability',
              rows.resampled !== undefined &&
                `From ${counted(rows.resampled, method.weights === 'counts' ? 'individual' : 'row')}`,
            ],
          ])}
        />
      </div>
    </>
  );
}
