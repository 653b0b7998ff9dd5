export { hierarchical } from './hierarchical/hierarchical.js';
export { kmeans } from './kmeans/kmeans.js';
export { pam } from './pam/pam.js';
