import baselines from '@clustercert/baselines/plugin';
import calibrators from '@clustercert/calibrators/plugin';
import type { Plugin } from '@clustercert/core';
import coreCalibrators from '@clustercert/core/plugin';
import distances from '@clustercert/distances/plugin';
import ordination from '@clustercert/ordination/plugin';
import partitioners from '@clustercert/partitioners/plugin';
import profileRegression from '@clustercert/profile-regression/plugin';
import scorers from '@clustercert/scorers/plugin';

export function builtInPlugins(): Plugin[] {
  return [
    distances(),
    profileRegression(),
    partitioners(),
    baselines(),
    scorers(),
    ordination(),
    calibrators(),
    coreCalibrators(),
  ];
}

export function isBuiltIn(plugin: string | undefined): boolean {
  return builtInPlugins().some(({ name }) => name === plugin);
}
