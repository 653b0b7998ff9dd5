/** A function of the exponent. It is asynchronous so that a search over many rows can be cancelled. */
export type Curve = (exponent: number) => Promise<number>;

export interface Point {
  readonly exponent: number;
  readonly value: number;
}

const MOST_STEPS = 200;

/** Where a curve is zero, between a point where it is positive and one where it is not: the Illinois method. */
export async function findRoot(curve: Curve, positive: Point, negative: Point): Promise<number> {
  let [kept, keptValue] = [Math.log(positive.exponent), positive.value];
  let [latest, latestValue] = [Math.log(negative.exponent), negative.value];
  for (let step = 0; step < MOST_STEPS && latestValue !== 0 && Math.abs(latest - kept) > 1e-13; step++) {
    const next = latest - (latestValue * (latest - kept)) / (latestValue - keptValue);
    if (next === latest) break;
    const value = await curve(Math.exp(next));
    if (value * latestValue < 0) [kept, keptValue] = [latest, latestValue];
    else keptValue /= 2;
    [latest, latestValue] = [next, value];
  }
  return Math.exp(latest);
}

const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;

/** The bottom of a dip, given a point between `low` and `high` that is below both. */
export async function findMinimum(curve: Curve, low: number, inside: Point, high: number): Promise<Point> {
  let [left, best, right] = [low, inside, high];
  while (right / left > 1 + 1e-5) {
    const goesRight = right / best.exponent > best.exponent / left;
    const exponent = best.exponent * ((goesRight ? right : left) / best.exponent) ** GOLDEN_SECTION;
    const probe = { exponent, value: await curve(exponent) };
    const outer = probe.value < best.value ? best : probe;
    if (probe.value < best.value) best = probe;
    if (outer.exponent < best.exponent) left = outer.exponent;
    else right = outer.exponent;
  }
  return best;
}
