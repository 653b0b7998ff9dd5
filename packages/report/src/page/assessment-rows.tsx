import type { Assessment, RowResult } from '@clustercert/core';
import { csvChunks } from '@clustercert/io';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { locatorFigure } from '../figures/selected-row.js';
import type { AssessmentView } from '../view/assessment.js';
import { reasonsOf } from '../view/reasons.js';
import { isElsewhere, type ShownRow } from '../view/rows.js';
import type { Stop } from '../view/stops.js';
import { ABSENT, clusterLabel, decimal, significant, whole } from '../wording.js';
import { Drawing } from './figure-card.js';
import { Keyed, Meter, Name } from './parts.js';
import { RowDetail } from './row-detail.js';
import { RowTable } from './row-table.js';
import type { RowColumn } from './table-row.js';

function flagsOf(row: ShownRow): string[] {
  if (row.probabilities === null) return ['skipped'];
  const flags = (['ambiguous', 'misclassified', 'outlier', 'alone'] as const).filter((flag) => row[flag]);
  if (row.cluster === null) return ['noise', ...flags];
  return isElsewhere(row) ? ['elsewhere', ...flags] : flags;
}

function numberColumn(
  name: string,
  field: 'silhouette' | 'farness' | 'stability' | 'standardError' | 'weight',
): RowColumn<ShownRow> {
  return { name, numeric: true, minor: true, value: (row) => row[field], cell: (row) => decimal(row[field]) };
}

function rowColumns({ clusters, rows, method }: AssessmentView): RowColumn<ShownRow>[] {
  const runnerUpShare = (row: ShownRow): number | undefined =>
    row.runnerUp === null ? undefined : row.probabilities?.[clusters.indexOf(row.runnerUp)];
  const clusterColumn = (name: string, field: 'cluster' | 'runnerUp'): RowColumn<ShownRow> => ({
    name,
    minor: field === 'runnerUp',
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
    rows.weight &&
      (method.weights === 'counts'
        ? {
            ...numberColumn('Count', 'weight'),
            cell: ({ weight }) => (weight == null ? ABSENT : whole(weight)),
          }
        : numberColumn('Weight', 'weight')),
    rows.standardError && numberColumn('Standard error', 'standardError'),
    rows.stability && numberColumn('Stability', 'stability'),
    clusterColumn('Runner-up', 'runnerUp'),
    {
      name: 'Its probability',
      minor: true,
      numeric: true,
      value: runnerUpShare,
      cell: (row) => decimal(runnerUpShare(row)),
    },
    numberColumn('Silhouette', 'silhouette'),
    numberColumn('Farness', 'farness'),
    rows.truth && {
      name: 'True group',
      minor: true,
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
function assessmentCsv(
  { clusters, summary, explanation }: AssessmentView,
  rows: readonly ShownRow[],
): Iterable<string> {
  const row = (at: number): RowResult => {
    const { position, label, affinities, shares, weight, misclassified, typical, drawn, x, y, ...result } =
      rows[at];
    if (!explanation.inCsv) return result;
    return { ...result, reasons: result.ambiguous ? reasonsOf(explanation, position)?.reasons : undefined };
  };
  const counts = { ...summary.counts, rows: rows.length };
  return csvChunks({ clusters, summary: { ...summary, counts }, row } as Assessment);
}

interface Props {
  readonly view: AssessmentView;
  readonly rows: readonly ShownRow[];
  readonly stop: Stop;
  /** The position of the only cluster to show. */
  readonly cluster?: number;
  onCluster(cluster?: number): void;
  /** The selected row's position in the input. */
  readonly selected?: number;
  onSelect(position?: number): void;
}

function ClusterFilter({ view, cluster, onCluster }: Props): VNode {
  return (
    <select
      class={cluster === undefined ? 'control' : 'control active'}
      aria-label="Show the rows of"
      value={cluster ?? ''}
      onChange={({ currentTarget: { value } }) => onCluster(value === '' ? undefined : Number(value))}
    >
      <option value="">All clusters</option>
      {view.clusters.map((name, at) => (
        <option key={name} value={at}>
          {clusterLabel(name)}
        </option>
      ))}
    </select>
  );
}

export function AssessmentRows(props: Props): VNode {
  const { view, rows, stop, cluster, selected, onSelect } = props;
  const columns = useMemo(() => rowColumns(view), [view]);
  const filtered = useMemo(
    () => (cluster === undefined ? rows : rows.filter(({ label }) => label === cluster)),
    [rows, cluster],
  );
  const details = (row: ShownRow): VNode => (
    <>
      <RowDetail view={view} row={row} />
      {row.x !== null && <Drawing figure={locatorFigure(view, rows, row)} />}
    </>
  );
  const total = view.summary.counts.rows;
  const thinned = rows.length < total;
  const suffixes = [
    stop.own ? '' : `-exponent-${significant(stop.exponent)}`,
    thinned ? `-${rows.length}-of-${total}` : '',
  ];
  return (
    <RowTable
      rows={filtered}
      filter={{ control: <ClusterFilter {...props} />, key: cluster }}
      selection={{ position: selected, onSelect, details }}
      columns={columns}
      initialOrder={{ name: 'Certainty', descending: false }}
      searchHint="Search by id, cluster or flag"
      note={`Select a row to see its probabilities and reasons. “Elsewhere” marks a row that is likelier to belong to another cluster. Farness runs from 0, at the centre of the nearest cluster, to 1, beyond all its members. The CSV has the rows of all clusters, with every probability.${view.rows.standardError ? ' Standard errors are known only at the run’s exponent.' : ''}`}
      thinning={
        thinned
          ? `To stay small, this table and its CSV hold ${whole(rows.length)} of the ${whole(total)} rows: the ${whole(view.doubtful)} least certain in the run, and an even spread of all. The totals, rates and histogram count every row. For the rest, run again with -o rows.csv.`
          : undefined
      }
      fileName={`certainty${suffixes.join('')}.csv`}
      csv={() => assessmentCsv(view, rows)}
    />
  );
}
