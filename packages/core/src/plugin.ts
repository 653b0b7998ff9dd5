import { CORE_PLUGIN } from './calibrators/choice.js';
import { fixedExponent } from './calibrators/fixed-exponent.js';
import { knownGroups } from './calibrators/known-groups.js';
import { stability } from './calibrators/stability.js';
import { targetRate } from './calibrators/target-rate.js';
import type { Plugin } from './plugins/plugin.js';

/** The built-in calibrators, for a catalog. */
export default function calibrators(): Plugin {
  return { name: CORE_PLUGIN, contract: 1, methods: [fixedExponent, targetRate, knownGroups, stability] };
}
