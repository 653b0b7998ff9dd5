// Dense linear algebra for the other @clustercert packages. It may change in any release.
export { factorise, invert, logDeterminant, whiten } from './algebra/cholesky.js';
export { decompose } from './algebra/eigen.js';
export { leadingEigenpairs } from './algebra/eigenpairs.js';
export { innerProducts } from './algebra/inner-products.js';
export { addOuterProduct, mirror, rotateRows } from './algebra/square.js';
export { singularVectors } from './algebra/svd.js';
export { addMultiple, combine, mean, multiplyBy, scaled, sum } from './algebra/vectors.js';
