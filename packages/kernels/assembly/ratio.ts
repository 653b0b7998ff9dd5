/** A quotient in which 0 / 0 is 0. */
export function ratio(above: v128, below: v128): v128 {
  return v128.and(f64x2.div(above, below), f64x2.gt(below, f64x2.splat(0)));
}
