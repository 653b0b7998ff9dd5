import type { Plugin } from '@clustercert/core';
import { profileRegression } from './profile-regression.js';

/** This package's methods, for a catalog. */
export default function profileRegressionPlugin(): Plugin {
  return { name: '@clustercert/profile-regression', contract: 1, methods: [profileRegression] };
}
