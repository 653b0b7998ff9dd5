import type { MethodDefinition } from './define.js';

/** A named set of methods. A plugin module's default export is a function that returns one. */
export interface Plugin {
  readonly name: string;
  /** The version of the contract that the plugin was written for. Write the number itself. */
  readonly contract: 1;
  /** Factories made by `defineMethod`, or bare definitions, which need no import. */
  readonly methods: readonly (MethodDefinition | { readonly definition: MethodDefinition })[];
}
