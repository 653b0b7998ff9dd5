export { fanny } from './fanny/fanny.js';
export { gaussian } from './gaussian/gaussian.js';
export { lca } from './lca/lca.js';
