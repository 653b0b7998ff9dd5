// Updates in place to square matrices, held row by row in flat arrays. ml-matrix has no counterparts.

/** Adds `weight` times the outer product of a vector to the lower triangle of a matrix. */
export function addOuterProduct(matrix: Float64Array, weight: number, vector: Float64Array): void {
  const size = vector.length;
  for (let i = 0; i < size; i++) {
    const scaled = weight * vector[i];
    const row = i * size;
    for (let j = 0; j <= i; j++) matrix[row + j] += scaled * vector[j];
  }
}

/** Copies the lower triangle to the upper. */
export function mirror(matrix: Float64Array, size: number): void {
  for (let i = 0; i < size; i++) for (let j = 0; j < i; j++) matrix[j * size + i] = matrix[i * size + j];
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
