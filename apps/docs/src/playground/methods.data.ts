import { createCatalog, type MethodDefinition } from '@clustercert/core';
import { builtInPlugins } from '../../../cli/src/job/built-ins.js';

type Offer = Omit<MethodDefinition, 'create'>;

/** The command line's methods, listed during the build so that the form needs none of their code. */
export declare const data: Offer[];

export default {
  load(): Offer[] {
    return createCatalog(builtInPlugins()).entries.map(({ definition }) => definition);
  },
};
