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
  Needs extends Partitioner['needs'] = Partitioner['needs'],
> {
  readonly kind: Kind;
  readonly name: string;
  /** One line, for `clustercert methods`. */
  readonly description: string;
  readonly options?: Declared;
  create(options: CheckedOptions<Declared>): MethodBody<MethodKinds[Kind]> & { readonly needs?: Needs };
}

/** Makes a method from its options, as `pam({ variant: 'faster' })` does. */
export interface MethodFactory<Made, Declared extends OptionDeclarations> {
  (options?: GivenOptions<Declared>): Made;
  readonly definition: MethodDefinition;
}

/** Turns a definition into a factory that checks its options. A partitioner's type keeps what it `needs`. */
export function defineMethod<
  Kind extends MethodKind,
  const Declared extends OptionDeclarations = Record<never, never>,
  Needs extends Partitioner['needs'] = Partitioner['needs'],
>(
  definition: MethodDefinition<Kind, Declared, Needs>,
): MethodFactory<
  Kind extends 'partitioner' ? Extract<Partitioner, { needs: Needs }> : MethodKinds[Kind],
  Declared
> {
  const factory = (given: GivenOptions<Declared> = {}): unknown => {
    const options = checkOptions(definition.options ?? ({} as Declared), given, definition.name);
    return { ...definition.create(options), name: definition.name, options };
  };
  return Object.assign(factory, { definition }) as never;
}
