import { logGamma } from './log-gamma.js';

/** The concentration α has a Gamma prior with this shape and rate 1, as in PReMiuM. */
const SHAPE = 2;
const LOWEST_LOG = -14;
const STEP = 0.02;

/**
 * The Dirichlet process with its concentration integrated out. A partition of n rows into K clusters has
 * prior V(K) ∏ (size − 1)!, where V(K) = E[α^K Γ(α) / Γ(α + n)] (Antoniak 1974). So a row joins a cluster with
 * weight equal to its size, and opens one beside K others with weight V(K + 1) / V(K).
 */
export class Concentration {
  /** The logarithm of the integrand for K = 0, on an even grid of ln α. */
  private readonly integrand: Float64Array;
  private readonly known: Float64Array;

  constructor(size: number) {
    const points = Math.ceil((Math.log(2 * size + 60) - LOWEST_LOG) / STEP);
    this.integrand = Float64Array.from({ length: points }, (_, at) => {
      const log = LOWEST_LOG + at * STEP;
      const alpha = Math.exp(log);
      return SHAPE * log - alpha + logGamma(alpha) - logGamma(alpha + size);
    });
    this.known = new Float64Array(size + 1).fill(Number.NaN);
  }

  /** The log weight of opening a cluster beside this many others. */
  logOpening(clusters: number): number {
    if (Number.isNaN(this.known[clusters])) {
      this.known[clusters] = this.logIntegral(clusters + 1) - this.logIntegral(clusters);
    }
    return this.known[clusters];
  }

  /** ln V(K) up to a constant, by the trapezoid rule, whose error falls geometrically on such a smooth peak. */
  private logIntegral(clusters: number): number {
    const { integrand } = this;
    const term = (at: number): number => integrand[at] + clusters * (LOWEST_LOG + at * STEP);
    let peak = Number.NEGATIVE_INFINITY;
    for (let at = 0; at < integrand.length; at++) peak = Math.max(peak, term(at));
    let sum = 0;
    for (let at = 0; at < integrand.length; at++) sum += Math.exp(term(at) - peak);
    return peak + Math.log(sum);
  }
}
