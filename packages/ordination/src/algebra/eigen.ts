/** The eigenvalues of a symmetric matrix, largest first, and a unit eigenvector for each, as rows. */
export interface Spectrum {
  readonly values: Float64Array;
  readonly axes: Float64Array;
}

/** Decomposes a symmetric matrix, of which only the lower triangle is read. */
export async function decompose(matrix: Float64Array, size: number): Promise<Spectrum> {
  const { EigenvalueDecomposition, Matrix } = await import('ml-matrix');
  const whole = new Matrix(size, size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) whole.set(i, j, matrix[i * size + j]).set(j, i, matrix[i * size + j]);
  }
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(whole, {
    assumeSymmetric: true,
  });
  const axes = new Float64Array(size * size);
  for (let rank = 0; rank < size; rank++) {
    for (let at = 0; at < size; at++) axes[rank * size + at] = eigenvectorMatrix.get(at, size - 1 - rank);
  }
  return { values: Float64Array.from(realEigenvalues).reverse(), axes };
}
