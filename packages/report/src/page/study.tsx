import { counted } from '@clustercert/core';
import type { Study, StudyTable } from '@clustercert/simulation';
import type { VNode } from 'preact';
import { hybridPlot, scenarioPlot } from '../figures/study.js';
import { whole } from '../wording.js';
import { FigureCard } from './figure-card.js';
import { Opening } from './opening.js';
import type { PageProps } from './page.js';
import { Card, Headings, Table } from './parts.js';
import { Provenance } from './provenance.js';

export interface StudyView {
  readonly study: Study;
  readonly tables: readonly StudyTable[];
}

function closeness({ cells }: Study): string {
  const gaps = cells.flatMap(({ softMisclassification: ours, paper }) =>
    ours === null || paper?.softMisclassification == null ? [] : Math.abs(ours - paper.softMisclassification),
  );
  const close = gaps.filter((gap) => gap <= 0.01).length;
  return gaps.length === 0
    ? ''
    : `The soft-misclassification rate is within one point of the paper’s in ${close} of ${counted(gaps.length, 'table row')}.`;
}

function TableCard({ title, note, header, labelColumns, rows }: StudyTable): VNode {
  const repeats = (at: number, column: number): boolean =>
    rows[at].slice(0, column + 1).every((cell, before) => cell === rows[at - 1]?.[before]);
  const cellClass = (at: number, column: number): string | undefined => {
    if (column < labelColumns) return repeats(at, column) ? 'empty' : undefined;
    return /^(Paper|Target)$/.test(header[column]) ? 'number printed' : 'number';
  };
  return (
    <Card title={title} span="full study" note={note}>
      <Table label={title}>
        <Headings names={header} labelColumns={labelColumns} />
        <tbody>
          {rows.map((row, at) => (
            <tr key={at} class={repeats(at, 0) ? 'continued' : undefined}>
              {row.map((cell, column) => (
                <td key={column} class={cellClass(at, column)}>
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

function Part({ title, children }: { title: string; children: string }): VNode {
  return (
    <div class="part">
      <h2>{title}</h2>
      <p>{children}</p>
    </div>
  );
}

export function StudyPage({ view: { study, tables }, ...framing }: PageProps<StudyView>): VNode {
  return (
    <>
      <Opening
        kind="simulation report"
        framing={framing}
        headline={`Liu and Graham’s study, run again with ${counted(study.replicates, 'replicate')} of ${counted(study.scenarios.length, 'scenario')}.`}
      >
        {closeness(study)}{' '}
        {study.replicates < 1000 && 'The paper used 1,000 replicates, so expect more noise here.'}
      </Opening>
      <div class="cards">
        <Part title="Figure 1. The simulated data">
          Each data set has well-separated groups and one hybrid, drawn midway between them. A good measure is
          sure of the groups’ members and unsure of the hybrid.
        </Part>
        {study.typicalData.map((data) => (
          <FigureCard key={data.scenario} span="half" figure={scenarioPlot(data)} />
        ))}
        {study.histograms.length > 0 && (
          <Part title="Figure 2. The hybrid’s certainty">
            Two groups with binary features, and Euclidean distances on two multiple correspondence axes. A
            large exponent pushes the hybrid to one side or the other; a small one leaves it near one half.
          </Part>
        )}
        {study.histograms.map(hybridPlot).map((figure) => (
          <FigureCard key={figure.name} span="half" figure={figure} />
        ))}
        <Part title="The tables">
          This run’s figures, with those printed in the paper beside them in blue.
        </Part>
        {tables.map((table) => (
          <TableCard key={table.title} {...table} />
        ))}
        <Provenance
          command={framing.command}
          settings={[
            ['Scenarios', study.scenarios.join(', ')],
            ['Replicates', whole(study.replicates)],
            ['Seed', String(study.seed)],
          ]}
        />
      </div>
    </>
  );
}
