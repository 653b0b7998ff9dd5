import type { Plugin } from '@clustercert/core';
import { mca } from './mca.js';
import { pca } from './pca.js';

/** This package's methods, for a catalog. */
export default function ordination(): Plugin {
  return { name: '@clustercert/ordination', contract: 1, methods: [pca, mca] };
}
