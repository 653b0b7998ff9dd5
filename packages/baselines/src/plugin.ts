import type { Plugin } from '@clustercert/core';
import { fanny } from './fanny/fanny.js';
import { gaussian } from './gaussian/gaussian.js';
import { lca } from './lca/lca.js';

/** This package's methods, for a catalog. */
export default function baselines(): Plugin {
  return { name: '@clustercert/baselines', contract: 1, methods: [fanny, lca, gaussian] };
}
