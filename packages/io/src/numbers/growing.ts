/** A typed array of unknown final length. It grows with the data, never on the word of a header. */
export class Growing<Values extends Float64Array | Int32Array> {
  length = 0;
  private values: Values;
  private readonly Kind: new (
    length: number,
  ) => Values;

  constructor(Kind: new (length: number) => Values) {
    this.Kind = Kind;
    this.values = new Kind(8);
  }

  push(value: number): void {
    if (this.length === this.values.length) {
      const larger = new this.Kind(this.length * (this.length < 2 ** 16 ? 4 : 2));
      larger.set(this.values);
      this.values = larger;
    }
    this.values[this.length++] = value;
  }

  /** The values so far, in an array of their own length. */
  trimmed(): Values {
    if (this.length > 0 && this.length < this.values.length)
      this.values = this.values.slice(0, this.length) as Values;
    return this.values.subarray(0, this.length) as Values;
  }
}
