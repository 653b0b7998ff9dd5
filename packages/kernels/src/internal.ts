// Helpers for the other @clustercert packages. They may change in any release.
export { createCentreKernel } from './centres/kernel.js';
export type { CentreKernel, Sweep } from './centres/sweep.js';
export { createWardSearch, type WardSearch } from './native/ward.js';
export { allocate } from './threads/shared-memory.js';
