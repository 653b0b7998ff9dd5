import { ClustercertError } from '../base/errors.js';
import type { OptionDeclaration, OptionValue } from '../base/options.js';
import { quote } from '../base/phrases.js';
import type { Method } from '../contracts/method.js';
import type { MethodDefinition } from './define.js';

/** `name:options` as its two parts. */
export function splitSpec(spec: string): [name: string, options: string] {
  const [name, ...rest] = spec.split(':');
  return [name.trim(), rest.join(':')];
}

/** Text that does not read as the declared type stays text, for `checkOptions` to refuse. */
function parseValue(text: string, declared: OptionDeclaration | undefined): OptionValue {
  if (declared?.type === 'list') return text === '' ? [] : text.split('+');
  if (declared?.type === 'boolean' && /^(true|false)$/i.test(text)) return text.toLowerCase() === 'true';
  const numeric = declared?.type === 'number' || declared?.type === 'integer';
  return numeric && text !== '' && !Number.isNaN(Number(text)) ? Number(text) : text;
}

/** `option=value,option=value` as an object, typed by the method's declarations. */
export function parseOptions(
  text: string,
  { name, options = {} }: MethodDefinition,
): Record<string, OptionValue> {
  const parsed = new Map<string, OptionValue>();
  for (const part of text === '' ? [] : text.split(',')) {
    const [key, ...value] = part.split('=').map((piece) => piece.trim());
    if (value.length === 0 || parsed.has(key)) {
      throw new ClustercertError(
        'invalid-option',
        `Cannot read ${quote(part)} among the options of ${name}. Write each option once, as ${name}:option=value,option=value, and join a list's items with +.`,
      );
    }
    parsed.set(key, parseValue(value.join('='), options[key]));
  }
  return Object.fromEntries(parsed);
}

/** A method as the command line writes it: `name:option=value,option=value`. */
export function formatSpec({ name, options = {} }: Method): string {
  const parts = Object.entries(options)
    .map(([option, value]) => [option, Array.isArray(value) ? value.join('+') : String(value ?? '')])
    .filter(([, value]) => value !== '');
  return parts.length > 0 ? `${name}:${parts.map((part) => part.join('=')).join(',')}` : name;
}
