/** The eigenvalues of a scatter matrix, largest first, and a unit eigenvector for each, as rows. */
export interface Spectrum {
  readonly values: Float64Array;
  readonly axes: Float64Array;
}

/** Turns rows i and j of a square matrix: i becomes cos·i + sin·j, and j becomes cos·j − sin·i. */
export function rotateRows(
  matrix: Float64Array,
  size: number,
  i: number,
  j: number,
  cos: number,
  sin: number,
): void {
  for (let first = i * size, second = j * size, end = first + size; first < end; first++, second++) {
    const held = matrix[first];
    matrix[first] = cos * held + sin * matrix[second];
    matrix[second] = cos * matrix[second] - sin * held;
  }
}

/** Subtracts 2 (x · v) v from each of the rows x from `from` on, for a unit v that is 0 before `from`. */
function reflectRows(
  matrix: Float64Array,
  size: number,
  normals: Float64Array,
  offset: number,
  from: number,
): void {
  for (let row = from * size; row < matrix.length; row += size) {
    let along = 0;
    for (let at = from; at < size; at++) along += matrix[row + at] * normals[offset + at];
    for (let at = from; at < size; at++) matrix[row + at] -= 2 * along * normals[offset + at];
  }
}

/** Householder's reduction to a tridiagonal matrix, with the axes in which the matrix takes that form. */
function tridiagonalise(matrix: Float64Array, size: number): Spectrum & { beside: Float64Array } {
  const work = matrix.slice();
  const beside = new Float64Array(size);
  const image = new Float64Array(size);
  for (let step = 0; step < size - 1; step++) {
    // The rest of this row becomes the unit normal v of the reflection that clears it.
    const normal = step * size;
    const from = step + 1;
    let squares = 0;
    for (let at = from; at < size; at++) squares += work[normal + at] ** 2;
    if (squares === 0) continue;
    const head = work[normal + from];
    beside[step] = head > 0 ? -Math.sqrt(squares) : Math.sqrt(squares);
    work[normal + from] -= beside[step];
    const length = Math.sqrt(2 * (squares - head * beside[step]));
    for (let at = from; at < size; at++) work[normal + at] /= length;
    let curvature = 0;
    for (let i = from; i < size; i++) {
      let sum = 0;
      for (let j = from; j < size; j++) sum += work[i * size + j] * work[normal + j];
      image[i] = 2 * sum;
      curvature += 2 * sum * work[normal + i];
    }
    for (let i = from; i < size; i++) image[i] -= curvature * work[normal + i];
    for (let i = from; i < size; i++) {
      const along = work[normal + i];
      const across = image[i];
      for (let j = from; j < size; j++) work[i * size + j] -= along * image[j] + across * work[normal + j];
    }
  }
  const axes = new Float64Array(size * size);
  for (let at = 0; at < size; at++) axes[at * size + at] = 1;
  for (let step = size - 2; step >= 0; step--) reflectRows(axes, size, work, step * size, step + 1);
  return { values: image.map((_, at) => work[at * size + at]), beside, axes };
}

/** One implicit QR step with Wilkinson's shift on rows `first` to `last`. */
function chaseBulge({ values, axes }: Spectrum, beside: Float64Array, first: number, last: number): void {
  const half = (values[last - 1] - values[last]) / 2;
  const corner = beside[last - 1] ** 2;
  const shift = values[last] - corner / (half + (half < 0 ? -1 : 1) * Math.sqrt(half * half + corner));
  let lead = values[first] - shift;
  let bulge = beside[first];
  for (let at = first; at < last; at++) {
    const length = Math.sqrt(lead * lead + bulge * bulge);
    const cos = length > 0 ? lead / length : 1;
    const sin = length > 0 ? bulge / length : 0;
    if (at > first) beside[at - 1] = length;
    const turned = sin * (values[at + 1] - values[at]) + 2 * cos * beside[at];
    values[at] += sin * turned;
    values[at + 1] -= sin * turned;
    beside[at] = cos * turned - beside[at];
    lead = beside[at];
    if (at + 1 < last) {
      bulge = sin * beside[at + 1];
      beside[at + 1] *= cos;
    }
    rotateRows(axes, values.length, at, at + 1, cos, sin);
  }
}

/** Decomposes a scatter matrix. EM calls this at every step, which is why it works on flat arrays. */
export function decompose(matrix: Float64Array, size: number): Spectrum {
  const tridiagonal = tridiagonalise(matrix, size);
  const { values, beside, axes } = tridiagonal;
  const isCoupled = (at: number): boolean =>
    Math.abs(beside[at]) > Number.EPSILON * (Math.abs(values[at]) + Math.abs(values[at + 1]));
  // An eigenvalue takes about two steps. The cap only matters when squares underflow.
  for (let last = size - 1, steps = 0; last > 0; ) {
    let first = last;
    while (first > 0 && isCoupled(first - 1)) first--;
    if (first < last && steps++ < 30) chaseBulge(tridiagonal, beside, first, last);
    else [last, steps] = [last - 1, 0];
  }
  const order = Array.from(values.keys()).sort((i, j) => values[j] - values[i]);
  const sorted = { values: new Float64Array(size), axes: new Float64Array(size * size) };
  for (const [rank, at] of order.entries()) {
    sorted.values[rank] = Math.max(0, values[at]);
    sorted.axes.set(axes.subarray(at * size, (at + 1) * size), rank * size);
  }
  return sorted;
}
