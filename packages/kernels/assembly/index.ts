export { jaccard, mismatch, rootMismatch } from './bits';
export { brayCurtis, gower, manhattan } from './differences';
export { center, euclidean, euclideanByProducts, halfSquared } from './euclidean';
export { addSquares, addSums } from './sums';
