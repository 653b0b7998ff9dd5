// Helpers for the other @clustercert packages. They may change in any release.

export { squaredSum } from './squared-terms.js';
export { type ColumnSum, type ColumnTerm, columnSum, difference } from './terms.js';
