import { assess, defineMethod, indexRange, type Matrix, matrixRow, quantile } from '@clustercert/core';
import { euclidean } from '@clustercert/distances';
import { dissimilarity } from '@clustercert/scorers';

const bands = defineMethod({
  kind: 'partitioner',
  name: 'bands',
  description: 'Bands of equal size along the first column',
  create: () => ({
    needs: 'coordinates' as const,
    partition(points: Matrix, k: number) {
      const first = (row: number) => matrixRow(points, row)[0];
      const order = indexRange(0, points.rows).sort((i, j) => first(i) - first(j));
      const labels = new Int32Array(points.rows);
      for (const [rank, row] of order.entries()) labels[row] = Math.floor((rank * k) / points.rows);
      return { labels };
    },
  }),
});

const medianOdds = defineMethod({
  kind: 'calibrator',
  name: 'median-odds',
  description: 'Gives the median row these odds for its best cluster against its runner-up',
  options: { odds: { type: 'number', above: 1, default: 9 } },
  create: ({ odds }) => ({
    calibrate({ affinities, rows }) {
      const leads = Float64Array.from(rows, (_, at) => {
        const [best, runnerUp] = matrixRow(affinities, at).toSorted().reverse();
        // An affinity may be 0, and two may tie, but the exponent must be finite and above 0.
        return Math.min(Math.max(best / runnerUp, 1.01), 100);
      });
      return { exponent: Math.log(odds) / Math.log(quantile(leads.sort(), 0.5)) };
    },
  }),
});

const { rows } = await assess([[1], [2], [4], [7], [8], [12], [13]], {
  dissimilarity: euclidean(),
  partitioner: bands(),
  k: 2,
  scorer: dissimilarity(),
  calibrate: medianOdds({ odds: 19 }),
});
console.log(rows.map(({ certainty }) => certainty?.toFixed(2)).join(' '));
