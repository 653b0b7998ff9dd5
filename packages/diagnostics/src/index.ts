export { diagnose } from './diagnose.js';
export type { DiagnoseOptions } from './options.js';
export { diagnosePrediction } from './prediction.js';
export { type DistanceShares, distanceShares } from './shares.js';
