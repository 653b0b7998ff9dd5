/** How many values must have come before an expected length is believed. */
const CREDIBLE = 512;

/** A typed array of unknown final length. Beyond a few values, it grows with the data and not on the word of a header. */
export class Growing<Values extends Float64Array | Int32Array> {
  length = 0;
  private values: Values;
  private readonly Kind: new (
    length: number,
  ) => Values;
  private readonly expected: number;

  /** A good `expected` length saves copying the values as they grow, and again at the end. */
  constructor(Kind: new (length: number) => Values, expected = 0) {
    this.Kind = Kind;
    this.values = new Kind(Math.max(8, Math.min(expected, CREDIBLE)));
    this.expected = expected;
  }

  push(value: number): void {
    if (this.length === this.values.length) this.grow();
    this.values[this.length++] = value;
  }

  private grow(): void {
    const { length, expected } = this;
    const larger = new this.Kind(length >= CREDIBLE && expected > length ? expected : 2 * length);
    larger.set(this.values);
    this.values = larger;
  }

  /** The values so far. */
  trimmed(): Values {
    const wasteful = this.length > 0 && this.values.length > 1.25 * this.length;
    if (wasteful) this.values = this.values.slice(0, this.length) as Values;
    return this.values.subarray(0, this.length) as Values;
  }
}
