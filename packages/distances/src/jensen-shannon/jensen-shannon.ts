import { type Distances, defineMethod, type Table } from '@clustercert/core';
import { methodOption } from '@clustercert/core/internal';
import { toSharedMatrix } from '@clustercert/kernels';
import { requireAmounts } from '../checks/amounts.js';
import { refuseRows } from '../checks/rows.js';
import { pairwiseDistances } from '../sums/pairwise.js';
import { toShares } from './divergence.js';

function prepare(table: Table): Distances {
  requireAmounts(table, 'jensen-shannon');
  const points = toSharedMatrix({ ...table, columns: [...table.columns, ...table.columns] });
  const alternative = methodOption('dissimilarity', 'bray-curtis');
  refuseRows(
    table,
    toShares(points),
    'jensen-shannon divides each row by its total',
    'all zeros',
    alternative,
  );
  return pairwiseDistances(points, 'rootDivergence');
}

/**
 * The square root of the Jensen–Shannon divergence between rows scaled to sum to 1, in natural logarithms, as
 * SciPy's `jensenshannon`. It runs from 0 to √(ln 2), and is a metric (Endres and Schindelin, 2003).
 */
export const jensenShannon = defineMethod({
  kind: 'dissimilarity',
  name: 'jensen-shannon',
  description: 'The square root of the Jensen-Shannon divergence between rows scaled to sum to 1',
  create: () => ({ accepts: 'numeric', metric: true, prepare }),
});
