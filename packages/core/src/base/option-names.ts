/** Writes an option for a reader. A method comes as its spec, such as `pam:variant=clara`. */
export type OptionFormat = (name: string, value: unknown) => string;

const TEXT = String.raw`"(?:[^"\\]|\\.)*"`;
/** A user's text is in double quotes, and is matched first so that nothing in it is taken for an option. */
const MENTION = new RegExp(`${TEXT}|\`(\\w+)(?:: ((?:${TEXT}|[^\`"])+))?\``, 'g');

export function kebabCase(name: string): string {
  return name.replace(/[A-Z]/g, '-$&').toLowerCase();
}

/** An option as a message names it: `targetRate`, or `missing: "skip"`. Front ends reword it as a flag or a field. */
export function option(name: string, value?: unknown): string {
  return `\`${name}${value === undefined ? '' : `: ${JSON.stringify(value)}`}\``;
}

/** An option whose value is a method, as a message names it: `partitioner: pam({"variant":"clara"})`. */
export function methodOption(name: string, method: string, options?: object): string {
  const factory = method.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
  return `\`${name}: ${factory}(${options ? JSON.stringify(options) : ''})\``;
}

function parseValue(text: string): unknown {
  const [, factory, options] = /^(\w+)\((.*)\)$/s.exec(text) ?? [];
  if (!factory) return JSON.parse(text);
  const parts = Object.entries(JSON.parse(options || '{}')).map(
    ([name, value]) => `${name}=${[value].flat().join('+')}`,
  );
  return kebabCase(factory) + (parts.length > 0 ? `:${parts.join()}` : '');
}

/** A message with each option that it names written by `format`. */
export function rewordOptions(message: string, format: OptionFormat): string {
  return message.replace(MENTION, (mention, name?: string, value?: string) => {
    try {
      return name ? format(name, value && parseValue(value)) : mention;
    } catch {
      // A plugin's message may use backticks for something else.
      return mention;
    }
  });
}
