import type { Context } from '../base/context.js';
import type { Scorer } from '../contracts/scorer.js';
import type { Matrix } from '../data/matrix.js';
import { guardMethod } from '../plugins/guard.js';
import { requireWeightsAccepted } from '../plugins/needs.js';
import type { Rescore } from '../statistics/standard-errors.js';
import type { Members } from './means.js';

/** Runs the scorer on the means of `rows`, and checks what it returns. It is handed copies, which it may change. */
export async function makeAffinities(
  members: Members,
  scorer: Scorer,
  means: Matrix,
  rows: Int32Array,
  context: Context,
): Promise<Matrix> {
  return bindScorer(members, scorer, context)({ ...means, values: means.values.slice() }, rows);
}

/** `makeAffinities` for many calls, as standard errors need. The scorer may change the means that it is given. */
export function bindScorer(members: Members, scorer: Scorer, context: Context): Rescore {
  requireWeightsAccepted('scorer', scorer, members.weights);
  const guard = guardMethod('scorer', scorer);
  const partition = { ...members, labels: members.labels.slice() };
  return async (means, rows) => {
    const input = { ...partition, means: { ...means }, rows: rows.slice() };
    const affinities = await guard.call(() => scorer.affinities(input, context));
    return guard.matrix(affinities, means.rows, means.columns, 'affinities');
  };
}
