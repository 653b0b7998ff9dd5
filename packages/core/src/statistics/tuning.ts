import type { Context } from '../base/context.js';
import { ClustercertError } from '../base/errors.js';
import { option } from '../base/option-names.js';
import type { Matrix } from '../data/matrix.js';
import { type Weights, weightOf } from '../data/weights.js';
import { logAffinities } from './probabilities.js';
import { type Curve, findMinimum, findRoot, type Point } from './search.js';

const [LOWEST, HIGHEST] = [1e-4, 1e7];
/** A probability is a logistic curve in the exponent, so no dip in the rate is narrow enough to hide from this. */
const GRID_RATIO = 1.5;

/** `doubtRate(toProbabilities(affinities, exponent), targets)`, without a matrix for each exponent. */
function rateCurve(affinities: Matrix, targets: Int32Array, weights?: Weights): (exponent: number) => number {
  const { columns, values: logs } = logAffinities(affinities);
  return (exponent) => {
    let [doubt, count] = [0, 0];
    for (let row = 0; row < targets.length; row++) {
      if (targets[row] < 0) continue;
      let [own, others] = [0, 0];
      for (let cluster = 0; cluster < columns; cluster++) {
        const power = Math.exp(exponent * logs[row * columns + cluster]);
        if (cluster === targets[row]) own = power;
        else others += power;
      }
      doubt += weightOf(weights, row) * (others / (own + others));
      count += weightOf(weights, row);
    }
    return doubt / count;
  };
}

/** The first root of a curve that starts positive, or else its lowest point. */
async function firstRoot(gap: Curve, first: Point): Promise<number | Point> {
  let [before, last, lowest] = [first, first, first];
  while (last.exponent < HIGHEST) {
    const exponent = last.exponent * (last.exponent < 0.01 ? 10 : GRID_RATIO);
    const next = { exponent, value: await gap(exponent) };
    if (next.value <= 0) return findRoot(gap, last, next);
    if (last.value < before.value && last.value < next.value) {
      const bottom = await findMinimum(gap, before.exponent, last, exponent);
      if (bottom.value <= 0) return findRoot(gap, before, bottom);
      if (bottom.value < lowest.value) lowest = bottom;
    }
    if (next.value < lowest.value - 1e-9) lowest = next;
    [before, last] = [last, next];
  }
  return lowest;
}

/** The smallest exponent at which the doubt rate is `target`. The rate need not fall all the way. */
export async function tuneExponent(
  affinities: Matrix,
  targets: Int32Array,
  target: number,
  context: Context,
  weights?: Weights,
): Promise<number> {
  const rate = rateCurve(affinities, targets, weights);
  const startingGap = rate(LOWEST) - target;
  if (startingGap === 0) return LOWEST;
  const side = Math.sign(startingGap);
  let steps = 0;
  const gap: Curve = async (exponent) => {
    await context.progress('Tuning the exponent', ++steps, Math.max(30, steps + 5));
    return side * (rate(exponent) - target);
  };
  const found = await firstRoot(gap, { exponent: LOWEST, value: Math.abs(startingGap) });
  if (typeof found === 'number') return found;
  const nearest = target + side * found.value;
  // Rounded away from the bound, so that the advice works as written.
  const advice = (side > 0 ? Math.floor(nearest * 1e4) + 1 : Math.ceil(nearest * 1e4) - 1) / 1e4;
  throw new ClustercertError(
    'unreachable-rate',
    `No exponent gives a rate of ${target}: the ${side > 0 ? 'lowest' : 'highest'} possible rate is ${nearest.toFixed(4)}. Choose a ${option('targetRate')} of ${advice} or ${side > 0 ? 'more' : 'less'}, or set ${option('exponent')}.`,
  );
}
