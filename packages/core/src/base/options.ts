import { ClustercertError } from './errors.js';
import { option } from './option-names.js';
import { quote } from './phrases.js';

interface Bounds {
  readonly min?: number;
  readonly max?: number;
  /** An exclusive lower bound. */
  readonly above?: number;
  /** An exclusive upper bound. */
  readonly below?: number;
}

/** One option of a method. On the command line, a list's items are joined by `+`. */
export type OptionDeclaration = { readonly description?: string; readonly required?: boolean } & (
  | ({ readonly type: 'number' | 'integer'; readonly default?: number } & Bounds)
  | { readonly type: 'boolean'; readonly default?: boolean }
  | { readonly type: 'string'; readonly default?: string }
  | { readonly type: 'choice'; readonly choices: readonly string[]; readonly default?: string }
  | { readonly type: 'list'; readonly default?: readonly string[] }
);

/** A method's options, by name. */
export type OptionDeclarations = Readonly<Record<string, OptionDeclaration>>;

/** Any value that an option can have. */
export type OptionValue = number | boolean | string | readonly string[];

/** The values that a declaration admits. */
export type OptionType<D extends OptionDeclaration> = D extends { choices: readonly (infer Choice)[] }
  ? Choice
  : {
      number: number;
      integer: number;
      boolean: boolean;
      string: string;
      choice: string;
      list: readonly string[];
    }[D['type']];

/** Options as a caller gives them. */
export type GivenOptions<D extends OptionDeclarations> = { readonly [Name in keyof D]?: OptionType<D[Name]> };

/** Options once checked, with defaults filled in. */
export type CheckedOptions<D extends OptionDeclarations> = {
  readonly [Name in keyof D]:
    | OptionType<D[Name]>
    | (D[Name] extends { default: unknown } | { required: true } ? never : undefined);
};

/** What a declaration admits, in words: "a whole number, at least 1". */
export function describeOption(declared: OptionDeclaration): string {
  if (declared.type === 'boolean') return 'true or false';
  if (declared.type === 'string') return 'text';
  if (declared.type === 'list') return 'a list, as A+B';
  if (declared.type === 'choice') return `one of ${declared.choices.join(', ')}`;
  const { min, above, max, below } = declared;
  const bounds = Object.entries({ 'at least': min, above, 'at most': max, below })
    .filter(([, bound]) => bound !== undefined)
    .map((bound) => bound.join(' '));
  const noun = declared.type === 'integer' ? 'a whole number' : 'a finite number';
  return bounds.length > 0 ? `${noun}, ${bounds.join(' and ')}` : noun;
}

function admits(declared: OptionDeclaration, value: unknown): boolean {
  if (declared.type === 'boolean' || declared.type === 'string') return typeof value === declared.type;
  if (declared.type === 'list')
    return Array.isArray(value) && value.every((item) => typeof item === 'string');
  if (declared.type === 'choice') return declared.choices.includes(value as string);
  if (typeof value !== 'number' || !Number.isFinite(value)) return false;
  if (declared.type === 'integer' && !Number.isSafeInteger(value)) return false;
  const { min = -Infinity, above = -Infinity, max = Infinity, below = Infinity } = declared;
  return value >= min && value > above && value <= max && value < below;
}

/** Checks options against their declarations and fills in the defaults. Errors name `method` or, without one, the option alone. */
export function checkOptions<const D extends OptionDeclarations>(
  declarations: D,
  given: object,
  method?: string,
): CheckedOptions<D> {
  const names = Object.keys(declarations);
  const unknown = Object.keys(given).find((name) => !names.includes(name));
  if (unknown !== undefined) {
    const offer = names.length > 0 ? `Its options are ${names.join(', ')}.` : 'It takes none.';
    throw new ClustercertError('invalid-option', `${method} has no option ${quote(unknown)}. ${offer}`);
  }
  const checked: Record<string, unknown> = {};
  for (const [name, declared] of Object.entries(declarations)) {
    const value = (given as Record<string, unknown>)[name] ?? declared.default;
    if (value === undefined ? declared.required : !admits(declared, value)) {
      const subject = method ? `Option ${name} of ${method}` : option(name);
      const shown = typeof value === 'string' ? quote(value) : String(value ?? 'not given');
      throw new ClustercertError(
        'invalid-option',
        `${subject} must be ${describeOption(declared)}, but is ${shown}.`,
      );
    }
    checked[name] = value;
  }
  return checked as CheckedOptions<D>;
}

/** The named options, less those that are null or undefined. */
export function pickOptions<T extends object>(options: T, names: readonly string[]): Partial<T> {
  const given = Object.entries(options).filter(([name, value]) => names.includes(name) && value != null);
  return Object.fromEntries(given) as Partial<T>;
}

export function refuseOption(message: string): never {
  throw new ClustercertError('invalid-option', message);
}

/** Refuses an option that would otherwise be ignored. */
export function refuseUnknown(options: object, known: readonly string[]): void {
  const [unknown] =
    Object.entries(options).find(([name, value]) => value != null && !known.includes(name)) ?? [];
  if (unknown !== undefined)
    refuseOption(`There is no option ${quote(unknown)}. The options are ${known.join(', ')}.`);
}
