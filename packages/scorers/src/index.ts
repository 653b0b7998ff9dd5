export { dissimilarity } from './dissimilarity.js';
export { silhouette } from './silhouette.js';
