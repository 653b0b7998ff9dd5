import type { Dissimilarity } from './dissimilarity.js';
import { type CheckedOptions, checkOptions, type GivenOptions, type OptionDeclarations } from './options.js';
import type { Partitioner } from './partitioner.js';
import type { Reducer } from './reducer.js';
import type { Scorer } from './scorer.js';

/** Each kind of method, by its name. */
export interface MethodKinds {
  dissimilarity: Dissimilarity;
  partitioner: Partitioner;
  scorer: Scorer;
  reducer: Reducer;
}

export type MethodKind = keyof MethodKinds;

/** A method less its name and options, which its definition supplies. */
export type MethodBody<M> = M extends unknown ? Omit<M, 'name' | 'options' | 'plugin'> : never;

/** A method as a plugin offers it: a name, declared options, and a way to make one. */
export interface MethodDefinition<
  Kind extends MethodKind = MethodKind,
  Declared extends OptionDeclarations = OptionDeclarations,
> {
  readonly kind: Kind;
  readonly name: string;
  /** One line, for `clustercert methods`. */
  readonly description: string;
  readonly options?: Declared;
  create(options: CheckedOptions<Declared>): MethodBody<MethodKinds[Kind]>;
}

/** Makes a method from its options, as `pam({ variant: 'faster' })` does. */
export interface MethodFactory<Kind extends MethodKind, Declared extends OptionDeclarations> {
  (options?: GivenOptions<Declared>): MethodKinds[Kind];
  readonly definition: MethodDefinition<Kind>;
}

/** Turns a definition into a factory that checks its options. */
export function defineMethod<
  Kind extends MethodKind,
  const Declared extends OptionDeclarations = Record<never, never>,
>(definition: MethodDefinition<Kind, Declared>): MethodFactory<Kind, Declared> {
  const factory = (given: GivenOptions<Declared> = {}): MethodKinds[Kind] => {
    const options = checkOptions(definition.options ?? ({} as Declared), given, definition.name);
    return { ...definition.create(options), name: definition.name, options } as unknown as MethodKinds[Kind];
  };
  return Object.assign(factory, { definition: definition as unknown as MethodDefinition<Kind> });
}
