import type { Assessment, RowResult } from '@clustercert/core';
import { csvChunks } from '@clustercert/io';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { AssessmentView } from '../view/assessment.js';
import type { ShownRow } from '../view/rows.js';
import type { Stop } from '../view/stops.js';
import { ABSENT, decimal, significant, whole } from '../wording.js';
import { Keyed, Meter, Name } from './parts.js';
import { type RowColumn, RowTable } from './row-table.js';

function flagsOf(row: ShownRow): string[] {
  if (row.probabilities === null) return ['skipped'];
  const flags = (['ambiguous', 'misclassified', 'outlier', 'alone'] as const).filter((flag) => row[flag]);
  return row.cluster === null ? ['noise', ...flags] : flags;
}

function numberColumn(
  name: string,
  field: 'silhouette' | 'farness' | 'stability' | 'standardError',
): RowColumn<ShownRow> {
  return { name, numeric: true, value: (row) => row[field], cell: (row) => decimal(row[field]) };
}

function rowColumns({ clusters, rows }: AssessmentView): RowColumn<ShownRow>[] {
  const runnerUpShare = (row: ShownRow): number | undefined =>
    row.runnerUp === null ? undefined : row.probabilities?.[clusters.indexOf(row.runnerUp)];
  const clusterColumn = (name: string, field: 'cluster' | 'runnerUp'): RowColumn<ShownRow> => ({
    name,
    value: (row) => row[field],
    cell: ({ [field]: text }) =>
      text === null ? ABSENT : <Keyed position={clusters.indexOf(text)} text={text} />,
  });
  const columns: (RowColumn<ShownRow> | undefined)[] = [
    { name: 'Id', value: (row) => row.id, cell: (row) => <Name text={row.id} /> },
    clusterColumn('Cluster', 'cluster'),
    {
      name: 'Certainty',
      numeric: true,
      value: (row) => row.certainty,
      cell: (row) => <Meter value={row.certainty} text={decimal(row.certainty)} position={row.label} />,
    },
    rows.standardError && numberColumn('Standard error', 'standardError'),
    rows.stability && numberColumn('Stability', 'stability'),
    clusterColumn('Runner-up', 'runnerUp'),
    {
      name: 'Its probability',
      numeric: true,
      value: runnerUpShare,
      cell: (row) => decimal(runnerUpShare(row)),
    },
    numberColumn('Silhouette', 'silhouette'),
    numberColumn('Farness', 'farness'),
    rows.truth && {
      name: 'True group',
      value: (row) => row.truth,
      cell: (row) => <Name text={row.truth ?? ABSENT} />,
    },
    {
      name: 'Flags',
      value: (row) => flagsOf(row).join(' ') || null,
      cell: (row) =>
        flagsOf(row).map((flag) => [
          <span key={flag} class={`flag ${flag}`}>
            {flag}
          </span>,
          ' ',
        ]),
    },
  ];
  return columns.filter((column) => column !== undefined);
}

/** The command line's own CSV writer, given the parts of an assessment that it reads. */
function assessmentCsv({ clusters, summary }: AssessmentView, rows: readonly ShownRow[]): Iterable<string> {
  const row = (at: number): RowResult => {
    const { position, label, affinities, votes, misclassified, typical, x, y, ...result } = rows[at];
    return result;
  };
  const counts = { ...summary.counts, rows: rows.length };
  return csvChunks({ clusters, summary: { ...summary, counts }, row } as Assessment);
}

export function AssessmentRows({
  view,
  rows,
  stop,
}: {
  view: AssessmentView;
  rows: readonly ShownRow[];
  stop: Stop;
}): VNode {
  const columns = useMemo(() => rowColumns(view), [view]);
  const total = view.summary.counts.rows;
  const thinned = rows.length < total;
  const suffixes = [
    stop.own ? '' : `-exponent-${significant(stop.exponent)}`,
    thinned ? `-${rows.length}-of-${total}` : '',
  ];
  return (
    <RowTable
      rows={rows}
      columns={columns}
      initialOrder={{ name: 'Certainty', descending: false }}
      searchHint="Search by id, cluster or flag"
      note={`Farness runs from 0, at the heart of the nearest cluster, to 1, beyond all its members. The CSV also has every cluster’s probability.${view.rows.standardError ? ' Standard errors are known only at the run’s exponent.' : ''}`}
      thinning={
        thinned
          ? `To stay small, this table and its CSV hold ${whole(rows.length)} of the ${whole(total)} rows: the ${whole(view.doubtful)} least certain in the run, and an even spread of all. The totals, rates and histogram above count every row. For the rest, run again with -o rows.csv.`
          : undefined
      }
      fileName={`certainty${suffixes.join('')}.csv`}
      csv={() => assessmentCsv(view, rows)}
    />
  );
}
