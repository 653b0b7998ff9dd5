import { createMatrix, type Matrix, matrixRow } from '../data/matrix.js';
import { countOf, type Weights } from '../data/weights.js';

/** How many individuals each pair of labels shares. Those with −1 on either side are left out. */
export function crossTabulate(
  from: Int32Array,
  fromCount: number,
  to: Int32Array,
  toCount: number,
  weights?: Weights,
): Matrix {
  const counts = createMatrix(fromCount, toCount);
  for (let row = 0; row < from.length; row++) {
    if (from[row] >= 0 && to[row] >= 0) counts.values[from[row] * toCount + to[row]] += countOf(weights, row);
  }
  return counts;
}

/** A column for each row, with the greatest total gain: the Hungarian method by shortest augmenting paths. */
function assignRows(gains: Matrix): Int32Array {
  const { rows, columns } = gains;
  const rowPrice = new Float64Array(rows);
  const columnPrice = new Float64Array(columns + 1);
  // The extra column is where each new row starts its path.
  const holder = new Int32Array(columns + 1).fill(-1);
  for (let newcomer = 0; newcomer < rows; newcomer++) {
    const slack = new Float64Array(columns).fill(Number.POSITIVE_INFINITY);
    const cameFrom = new Int32Array(columns);
    const reached = new Uint8Array(columns + 1);
    let current = columns;
    holder[current] = newcomer;
    while (holder[current] >= 0) {
      reached[current] = 1;
      const row = holder[current];
      const gain = matrixRow(gains, row);
      let next = -1;
      for (let column = 0; column < columns; column++) {
        if (reached[column]) continue;
        const cost = -gain[column] - rowPrice[row] - columnPrice[column];
        if (cost < slack[column]) [slack[column], cameFrom[column]] = [cost, current];
        if (next < 0 || slack[column] < slack[next]) next = column;
      }
      const step = slack[next];
      for (let column = 0; column <= columns; column++) {
        if (reached[column]) {
          rowPrice[holder[column]] += step;
          columnPrice[column] -= step;
        } else slack[column] -= step;
      }
      current = next;
    }
    for (; current !== columns; current = cameFrom[current]) holder[current] = holder[cameFrom[current]];
  }
  const assigned = new Int32Array(rows);
  for (let column = 0; column < columns; column++) if (holder[column] >= 0) assigned[holder[column]] = column;
  return assigned;
}

/** For each row of `gains`, the column that it takes in the best one-to-one matching, or −1 if none is left. */
export function matchByGain(gains: Matrix): Int32Array {
  const { rows, columns, values } = gains;
  if (rows <= columns) return assignRows(gains);
  const turned = values.map((_, cell) => values[(cell % rows) * columns + Math.floor(cell / rows)]);
  const matches = new Int32Array(rows).fill(-1);
  for (const [column, row] of assignRows({ rows: columns, columns: rows, values: turned }).entries())
    matches[row] = column;
  return matches;
}

/**
 * Matches one labelling to another, one to one, by greatest total overlap. For each of the `fromCount`
 * labels it gives a label of `to`, or −1 if none is left.
 */
export function matchLabels(
  from: Int32Array,
  fromCount: number,
  to: Int32Array,
  toCount: number,
): Int32Array {
  return matchByGain(crossTabulate(from, fromCount, to, toCount));
}
