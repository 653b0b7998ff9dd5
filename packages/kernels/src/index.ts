export { jaccardDistances, mismatchDistances } from './measures/bits.js';
export {
  brayCurtisDistances,
  type GowerTerm,
  gowerDistances,
  manhattanDistances,
} from './measures/differences.js';
export { euclideanDistances, halfSquaredDistances } from './measures/euclidean.js';
export { createPointSet, type PointSet } from './measures/point-set.js';
export { type Kernel, kernelInUse } from './native/choice.js';
export { type PartitionerOrigin, repeatOnThreads } from './threads/repeat.js';
export { toSharedMatrix } from './threads/shared-memory.js';
export { runTasks, type Tasks } from './threads/tasks.js';
