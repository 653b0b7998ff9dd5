import { type Assessment, type AssessmentJson, matrixRow } from '@clustercert/core';
import { type Columns, toColumns } from './columns.js';
import { type ExplanationView, explanationView } from './explanation.js';
import { shareableRecord } from './folders.js';
import { type Layout, layOutMap, type MapAxes, type MapOptions } from './map.js';
import type { KeptRow } from './rows.js';
import { narrow, selectAll, selectedRows } from './selection.js';
import type { Stop } from './stops.js';
import { evenlySpaced, rowAllowance } from './thinning.js';

/** All that the page of an assessment needs, as JSON of bounded size. */
export interface AssessmentView extends Pick<AssessmentJson, 'clusters' | 'summary' | 'method'> {
  /** How much of each probability is the calibrator's own shares, which the exponent does not move. */
  readonly blendWeight: number;
  readonly explanation: ExplanationView;
  readonly stops: readonly Stop[];
  /** In the input's order. */
  readonly rows: Columns<KeptRow>;
  /** How many of the least certain rows are all among `rows`. */
  readonly doubtful: number;
  readonly map: MapAxes & { readonly doubtful: number };
}

const DOUBTFUL_SHARE_OF_TABLE = 0.6;
const DOUBTFUL_SHARE_OF_MAP = 0.1;
const MOST_POINTS = 3000;
const SKIPPED_SHARE = 0.05;
/** Silhouette, farness, stability and standard error. */
const NUMBERS_BESIDE_AFFINITIES = 4;

const allPositions = ({ summary }: Assessment): number[] => [...Array(summary.counts.rows).keys()];

function allowance(result: Assessment): number {
  const sample = evenlySpaced(allPositions(result), 2000).map((position) => {
    const { id, cluster, truth } = result.row(position);
    return [id, cluster, truth];
  });
  const shares = result.clusters.length * (result.scores.blend ? 2 : 1);
  return rowAllowance(shares + NUMBERS_BESIDE_AFFINITIES, sample);
}

function skippedPositions(result: Assessment): number[] {
  if (result.summary.counts.skipped === 0) return [];
  const scored = new Set(result.scores.positions);
  return allPositions(result).filter((position) => !scored.has(position));
}

/** Stores the row at a position of the input. `scored` is its row in the scores, if it has one. */
function rowKeeper(
  result: Assessment,
  layout: Layout,
  typical: Set<number>,
  drawn: Set<number>,
): (position: number, scored?: number) => KeptRow {
  const { affinities, blend, weights, labels, groups } = result.scores;
  const onMap = new Map(Array.from(layout.rows, (row, at) => [row, at]));
  return (position, scored = -1) => {
    const { certainty, probabilities, likeliest, runnerUp, reasons, ...fixed } = result.row(position);
    const [at, group] = [onMap.get(scored), groups?.[scored] ?? -1];
    // Most rows of a large table are only ever marked one at a time, which needs fewer digits.
    const coordinate = (axis?: ArrayLike<number>): number | null =>
      at === undefined || !axis ? null : drawn.has(scored) ? axis[at] : Number(axis[at].toPrecision(7));
    return {
      ...fixed,
      position,
      label: labels[scored] ?? -1,
      affinities: scored < 0 ? null : [...matrixRow(affinities, scored)],
      shares: blend && (scored < 0 ? null : [...matrixRow(blend.shares, scored)]),
      weight: weights && (weights.values[scored] ?? null),
      misclassified:
        group >= 0 && (fixed.cluster === null || result.summary.truth?.matches[group] !== fixed.cluster),
      typical: typical.has(scored),
      drawn: drawn.has(scored),
      x: coordinate(layout.x),
      y: coordinate(layout.y),
    };
  };
}

export async function assessmentView(
  result: Assessment,
  stops: readonly Stop[],
  options: MapOptions = {},
): Promise<AssessmentView> {
  const { clusters, summary, method, scores } = result;
  const room = allowance(result);
  const skipped = evenlySpaced(
    skippedPositions(result),
    Math.max(room - scores.positions.length, Math.floor(room * SKIPPED_SHARE)),
  );
  const kept = narrow(selectAll(result), room - skipped.length, DOUBTFUL_SHARE_OF_TABLE, result);
  let placed = kept;
  const layout = await layOutMap(result, options, (count = Number.POSITIVE_INFINITY) => {
    placed = narrow(kept, count, DOUBTFUL_SHARE_OF_MAP, result);
    return selectedRows(placed);
  });
  const mapped = narrow(placed, MOST_POINTS, DOUBTFUL_SHARE_OF_MAP, result);
  const keep = rowKeeper(result, layout, new Set(kept.typical), new Set(selectedRows(mapped)));
  const rows = [
    ...Array.from(selectedRows(kept), (row) => keep(scores.positions[row], row)),
    ...skipped.map((position) => keep(position)),
  ];
  const { xLabel, yLabel, description } = layout;
  return {
    clusters,
    // The whole table of overlaps grows with the square of k. The stops hold the part that is shown.
    summary: { ...summary, overlap: undefined },
    method: shareableRecord(method),
    blendWeight: scores.blend?.weight ?? 0,
    explanation: explanationView(result, selectedRows(kept), kept.doubtful),
    stops,
    rows: toColumns(rows.sort((first, second) => first.position - second.position)),
    doubtful: kept.doubtful.length,
    map: { xLabel, yLabel, description, doubtful: mapped.doubtful.length },
  };
}
