import { counted, formatSpec } from '@clustercert/core';
import { tableChunks } from '@clustercert/io';
import type { VNode } from 'preact';
import { disagreementFigure, methodsFigure } from '../figures/comparison.js';
import { methodPosition } from '../figures/palette.js';
import { fromColumns } from '../view/columns.js';
import type { ComparedRow, ComparisonView } from '../view/comparison.js';
import { ABSENT, decimal, percent, shorten, whole } from '../wording.js';
import { FigureCard } from './figure-card.js';
import { Opening } from './opening.js';
import type { PageProps } from './page.js';
import { Card, Headings, Keyed, Meter, Name, Table } from './parts.js';
import { detailsText, Provenance, runSettings } from './provenance.js';
import { RowTable } from './row-table.js';
import type { RowColumn } from './table-row.js';

function findings({ methods, disagreements, method }: ComparisonView): string {
  const doubts = methods.toSorted(
    (first, second) => first.partitionDisagreement - second.partitionDisagreement,
  );
  const [boldest, meekest] = [doubts[0], doubts[doubts.length - 1]];
  const [best] = methods
    .filter(({ brier }) => brier !== undefined)
    .sort((first, second) => (first.brier ?? 0) - (second.brier ?? 0));
  return [
    `Their partition disagreement runs from ${percent(boldest.partitionDisagreement)} (${boldest.label}) to ${percent(meekest.partitionDisagreement)} (${meekest.label}).`,
    best && `Against the true groups, ${best.label} has the best Brier score, ${decimal(best.brier)}.`,
    method.weights === 'counts' &&
      'The rates count individuals, and the plots and the table show each row once.',
    disagreements.length > 0 && `They differ most on row ${shorten(disagreements[0].id, 40)}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function MethodTable({ methods, rows }: ComparisonView): VNode {
  const withTruth = rows.truth ? ['Soft misclassification', 'Brier score'] : [];
  return (
    <Card
      title="The methods"
      span="full"
      note={`Partition disagreement is the mean probability that rows give to clusters other than their own, in the method’s own partition. A low one shows confidence, not accuracy. Agreement is the share of rows whose likeliest cluster is the assigned one.${rows.truth ? ' Against the true groups, lower is better.' : ''}`}
    >
      <Table label="Methods" stacks>
        <Headings
          names={['Method', 'Kind', 'Agreement', 'Partition disagreement', ...withTruth]}
          labelColumns={2}
        />
        <tbody>
          {methods.map(
            ({ label, kind, agreement, partitionDisagreement, softMisclassification, brier }, at) => (
              <tr key={label}>
                <th scope="row">
                  <Keyed position={methodPosition(at)} text={label} />
                </th>
                <td data-label="Kind">{kind === 'measure' ? 'scorer' : kind}</td>
                <td class="number" data-label="Agreement">
                  {percent(agreement)}
                </td>
                {(rows.truth ? [partitionDisagreement, softMisclassification] : [partitionDisagreement]).map(
                  (rate, column) => (
                    <td
                      key={column}
                      class="number"
                      data-label={column === 0 ? 'Partition disagreement' : withTruth[0]}
                    >
                      <Meter value={rate} text={percent(rate)} position={methodPosition(at)} />
                    </td>
                  ),
                )}
                {rows.truth && (
                  <td class="number" data-label="Brier score">
                    {decimal(brier)}
                  </td>
                )}
              </tr>
            ),
          )}
        </tbody>
      </Table>
    </Card>
  );
}

function ComparedRows({ clusters, methods, total, rows: stored }: ComparisonView): VNode {
  const rows = fromColumns(stored);
  const truth: RowColumn<ComparedRow> = {
    name: 'True group',
    value: (row) => row.truth,
    cell: (row) => <Name text={row.truth ?? ABSENT} />,
  };
  const columns: RowColumn<ComparedRow>[] = [
    { name: 'Id', value: (row) => row.id, cell: (row) => <Name text={row.id} /> },
    {
      name: 'Cluster',
      value: (row) => row.cluster,
      cell: ({ cluster }) =>
        cluster === null ? ABSENT : <Keyed position={clusters.indexOf(cluster)} text={cluster} />,
    },
    ...(stored.truth ? [truth] : []),
    { name: 'Spread', numeric: true, value: (row) => row.spread, cell: (row) => decimal(row.spread) },
    ...methods.map(
      ({ label }, at): RowColumn<ComparedRow> => ({
        name: label,
        numeric: true,
        value: (row) => row.certainties[at],
        cell: ({ certainties }) => (
          <Meter value={certainties[at]} text={decimal(certainties[at])} position={-1} />
        ),
      }),
    ),
  ];
  const header = [
    'id',
    'cluster',
    ...(stored.truth ? ['truth'] : []),
    'spread',
    ...methods.map(({ label }) => label),
  ];
  const thinned = rows.length < total;
  return (
    <RowTable
      rows={rows}
      columns={columns}
      initialOrder={{ name: 'Spread', descending: true }}
      searchHint="Search by id or cluster"
      note="Under each method is its probability of the assigned cluster. Spread is the largest total variation distance between two methods, from 0 to 1."
      thinning={
        thinned
          ? `To stay small, this table and its CSV hold the ${whole(rows.length)} rows with the largest spread, of ${whole(total)}. The rates above count every row. For the rest, run again with -o comparison.json.`
          : undefined
      }
      fileName={thinned ? `comparison-${rows.length}-of-${total}.csv` : 'comparison.csv'}
      csv={() =>
        tableChunks(
          header,
          rows.map((row) => columns.map((column) => column.value(row) ?? null)),
        )
      }
    />
  );
}

export function ComparisonPage({ view, ...framing }: PageProps<ComparisonView>): VNode {
  const assigned = view.sizes.reduce((sum, size) => sum + size, 0);
  const fits = view.methods.map((method) => {
    const spec = formatSpec(method);
    return [
      method.label,
      [spec !== method.label && spec, detailsText(method.details)].filter(Boolean).join('\n'),
    ] as const;
  });
  return (
    <>
      <Opening
        kind="comparison report"
        framing={framing}
        structure={view.structure}
        headline={`The ${view.methods.length} methods name the same likeliest cluster for ${whole(view.unanimous)} of ${counted(assigned, 'row')}.`}
      >
        {findings(view)}
      </Opening>
      <div class="cards">
        <FigureCard span="half" figure={methodsFigure(view)} />
        <FigureCard span="half" figure={disagreementFigure(view)} />
        <MethodTable {...view} />
        <ComparedRows {...view} />
        <Provenance
          {...framing}
          settings={runSettings(view.method, [
            ...fits,
            ['Left out', view.omitted.map(({ name, reason }) => `${name}: ${reason}`).join('\n')],
          ])}
        />
      </div>
    </>
  );
}
