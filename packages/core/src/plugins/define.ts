import {
  type CheckedOptions,
  checkOptions,
  type GivenOptions,
  type OptionDeclarations,
} from '../base/options.js';
import type { Calibrator } from '../contracts/calibrator.js';
import type { Dissimilarity } from '../contracts/dissimilarity.js';
import type { Partitioner } from '../contracts/partitioner.js';
import type { Reducer } from '../contracts/reducer.js';
import type { Scorer } from '../contracts/scorer.js';

/** Each kind of method, by its name. */
export interface MethodKinds {
  dissimilarity: Dissimilarity;
  partitioner: Partitioner;
  scorer: Scorer;
  reducer: Reducer;
  calibrator: Calibrator;
}

/** The name of a kind of method. */
export type MethodKind = keyof MethodKinds;

/** The function that each kind of method cannot do without. */
export const ESSENTIAL = {
  dissimilarity: 'prepare',
  partitioner: 'partition',
  scorer: 'affinities',
  reducer: 'fit',
  calibrator: 'calibrate',
} satisfies Record<MethodKind, string>;

export const METHOD_KINDS = Object.keys(ESSENTIAL) as MethodKind[];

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
  create(
    options: CheckedOptions<Declared>,
  ): MethodBody<MethodKinds[Kind]> & (Kind extends 'partitioner' ? { readonly needs?: Needs } : unknown);
}

/** Makes a method from its options, as `pam({ variant: 'faster' })` does. */
export interface MethodFactory<Made, Declared extends OptionDeclarations> {
  (options?: GivenOptions<Declared>): Made;
  readonly definition: MethodDefinition;
}

/** The members that an instance of a class inherits, which spreading it would lose. */
function inherited(body: object): object {
  const members = new Map<string, unknown>();
  let level = Object.getPrototypeOf(body ?? {});
  for (; level && Object.getPrototypeOf(level); level = Object.getPrototypeOf(level)) {
    for (const name of Object.getOwnPropertyNames(level)) {
      const member = Reflect.get(body, name);
      if (name !== 'constructor')
        members.set(name, typeof member === 'function' ? member.bind(body) : member);
    }
  }
  return Object.fromEntries(members);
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
    const body = definition.create(options);
    return { ...inherited(body), ...body, name: definition.name, options };
  };
  return Object.assign(factory, { definition }) as never;
}
