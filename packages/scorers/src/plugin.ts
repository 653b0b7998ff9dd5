import type { Plugin } from '@clustercert/core';
import { dissimilarity } from './dissimilarity.js';
import { silhouette } from './silhouette.js';

/** This package's methods, for a catalog. */
export default function scorers(): Plugin {
  return { name: '@clustercert/scorers', contract: 1, methods: [silhouette, dissimilarity] };
}
