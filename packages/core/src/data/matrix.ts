/** Numbers in rows: the cell at (row, column) is `values[row * columns + column]`. */
export interface Matrix {
  readonly rows: number;
  readonly columns: number;
  readonly values: Float64Array;
}

/** A matrix of zeros. */
export function createMatrix(rows: number, columns: number): Matrix {
  return { rows, columns, values: new Float64Array(rows * columns) };
}

/** One row, as a view on the matrix's own values. */
export function matrixRow(matrix: Matrix, row: number): Float64Array {
  return matrix.values.subarray(row * matrix.columns, (row + 1) * matrix.columns);
}

/** A copy of the given rows, in the given order. */
export function selectMatrixRows(matrix: Matrix, rows: Int32Array): Matrix {
  const selected = createMatrix(rows.length, matrix.columns);
  const { columns, values } = matrix;
  for (let at = 0, cell = 0; at < rows.length; at++) {
    for (let column = 0; column < columns; column++)
      selected.values[cell++] = values[rows[at] * columns + column];
  }
  return selected;
}

/** The whole numbers from `start` up to, but not including, `end`. */
export function indexRange(start: number, end: number): Int32Array {
  const indices = new Int32Array(end - start);
  for (let at = 0; at < indices.length; at++) indices[at] = start + at;
  return indices;
}
