export { jaccard, mismatch, rootMismatch } from './bits';
export { brayCurtis, gower, manhattan } from './differences';
export { euclidean, halfSquared, squaresFromOne } from './euclidean';
export { squaresToOne, sweep } from './lloyd';
export { interleave } from './panel';
export { center, euclideanByProducts } from './products';
export { addSquares, addSums, addWeightedSums } from './sums';
