import type { Plugin } from '@clustercert/core';
import { hierarchical } from './hierarchical/hierarchical.js';
import { kmeans } from './kmeans/kmeans.js';
import { pam } from './pam/pam.js';

/** This package's methods, for a catalog. */
export default function partitioners(): Plugin {
  return { name: '@clustercert/partitioners', contract: 1, methods: [pam, hierarchical, kmeans] };
}
