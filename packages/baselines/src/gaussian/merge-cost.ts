import { type Matrix, matrixRow } from '@clustercert/core';
import { dot, squaredDistance } from '@clustercert/core/internal';
import { addOuterProduct, factorise } from '@clustercert/ordination/internal';

const LOG_EPSILON = Math.log(Number.EPSILON);

/** A cluster of the agglomeration. */
export interface Group {
  readonly members: number[];
  readonly mean: Float64Array;
  /** The trace of its scatter W. */
  readonly trace: number;
  /** Its term of the criterion. */
  readonly term: number;
  /** The lower triangle of W. Small groups do without, so that memory stays in proportion to the data. */
  readonly scatter?: Float64Array;
}

/** The groups of one agglomeration, and what merging them does to its criterion. */
export interface Criterion {
  single(row: number): Group;
  cost(first: Group, second: Group): number;
  merge(first: Group, second: Group): Group;
}

/**
 * Fraley's criterion for unconstrained covariances, Σ n log(|W/n| + (tr W + α)/n), where the traces keep it
 * finite for groups too small to have a determinant. With `spherical` it is Ward's, Σ tr W.
 * The points must be centred.
 */
export function mergeCriterion(points: Matrix, spherical: boolean): Criterion {
  const { rows, columns, values } = points;
  const alpha = Math.max(dot(values, values) / (rows * columns) || 0, Number.EPSILON);
  const difference = new Float64Array(columns);
  const joint = new Float64Array(spherical ? 0 : columns * columns);

  const subtract = (left: Float64Array, right: Float64Array): Float64Array => {
    for (let at = 0; at < columns; at++) difference[at] = left[at] - right[at];
    return difference;
  };
  const harmonicSize = (first: Group, second: Group): number =>
    (first.members.length * second.members.length) / (first.members.length + second.members.length);
  const jointTrace = (first: Group, second: Group): number =>
    first.trace + second.trace + harmonicSize(first, second) * squaredDistance(first.mean, second.mean);
  const addScatter = ({ members, mean, scatter }: Group): void => {
    if (scatter) for (let at = 0; at < joint.length; at++) joint[at] += scatter[at];
    else if (members.length > 1) {
      for (const row of members) addOuterProduct(joint, 1, subtract(matrixRow(points, row), mean));
    }
  };
  const jointScatter = (first: Group, second: Group): Float64Array => {
    joint.fill(0);
    addScatter(first);
    addScatter(second);
    addOuterProduct(joint, harmonicSize(first, second), subtract(first.mean, second.mean));
    return joint;
  };
  const jointTerm = (first: Group, second: Group): number => {
    const trace = jointTrace(first, second);
    if (spherical) return trace;
    const size = first.members.length + second.members.length;
    const logTrace = Math.log((trace + alpha) / size);
    if (size <= columns) return size * logTrace;
    // The mean eigenvalue bounds the determinant, which past a dozen columns is nearly always lost in rounding.
    const logBound = columns * Math.log(trace / (size * columns));
    if (logBound < logTrace + LOG_EPSILON) return size * logTrace;
    const logDeterminant = factorise(jointScatter(first, second), columns) - columns * Math.log(size);
    const gap = Math.abs(logDeterminant - logTrace);
    return size * (Math.max(logDeterminant, logTrace) + Math.log1p(Math.exp(-gap)));
  };

  return {
    single: (row) => ({
      members: [row],
      mean: matrixRow(points, row),
      trace: 0,
      term: spherical ? 0 : Math.log(alpha),
    }),
    cost: (first, second) => jointTerm(first, second) - first.term - second.term,
    merge(first, second) {
      const members = first.members.concat(second.members);
      const share = second.members.length / members.length;
      return {
        members,
        mean: first.mean.map((value, at) => value + share * (second.mean[at] - value)),
        trace: jointTrace(first, second),
        term: jointTerm(first, second),
        scatter: !spherical && 4 * members.length > columns ? jointScatter(first, second).slice() : undefined,
      };
    },
  };
}
