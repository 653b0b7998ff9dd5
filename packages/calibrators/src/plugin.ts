import type { Plugin } from '@clustercert/core';
import { consensus } from './consensus/consensus.js';

/** This package's methods, for a catalog. */
export default function calibrators(): Plugin {
  return { name: '@clustercert/calibrators', contract: 1, methods: [consensus] };
}
