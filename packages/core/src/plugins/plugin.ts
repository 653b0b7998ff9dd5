import { ClustercertError } from '../base/errors.js';
import { quote } from '../base/phrases.js';
import { METHOD_KINDS, type MethodDefinition } from './define.js';

/** A named set of methods. A plugin module's default export is a function that returns one. */
export interface Plugin {
  readonly name: string;
  /** The version of the contract that the plugin was written for. Write the number itself. */
  readonly contract: 1;
  /** Factories made by `defineMethod`, or bare definitions, which need no import. */
  readonly methods: readonly (MethodDefinition | { readonly definition: MethodDefinition })[];
}

const CONTRACT = 1;
const OPTION_TYPES = ['number', 'integer', 'boolean', 'string', 'choice', 'list'];

function flawIn(definition: MethodDefinition | undefined): string | undefined {
  if (typeof definition?.name !== 'string' || !/^[^\s:,=]+$/.test(definition.name)) {
    return 'has a method with no name, or with a space, colon, comma or = in it';
  }
  const method = `has a method ${quote(definition.name)}`;
  if (!METHOD_KINDS.includes(definition.kind))
    return `${method} whose kind is none of ${METHOD_KINDS.join(', ')}`;
  if (typeof definition.create !== 'function') return `${method} with no create function`;
  for (const [name, declared] of Object.entries(definition.options ?? {})) {
    if (!OPTION_TYPES.includes(declared?.type))
      return `${method} whose option ${name} has none of the types ${OPTION_TYPES.join(', ')}`;
    if (declared.type === 'choice' && !Array.isArray(declared.choices))
      return `${method} whose option ${name} lists no choices`;
  }
  return undefined;
}

/** A plugin's definitions, once it is known to keep the contract. */
export function checkPlugin(plugin: Plugin): MethodDefinition[] {
  const name = typeof plugin?.name === 'string' ? plugin.name : undefined;
  const refuse = (flaw: string): never => {
    throw new ClustercertError('invalid-plugin', `Plugin ${quote(name ?? 'unnamed')} ${flaw}.`, {
      plugin: name,
    });
  };
  if (!name) refuse('is not an object with a name. A plugin is { name, contract: 1, methods }');
  if (plugin.contract !== CONTRACT) {
    refuse(
      `was written for contract version ${plugin.contract}, but this release has version ${CONTRACT}. Use a release of the plugin that declares contract: ${CONTRACT}`,
    );
  }
  if (!Array.isArray(plugin.methods))
    refuse('has no array of methods. A plugin is { name, contract: 1, methods }');
  return plugin.methods.map((method) => {
    const definition =
      (method as { definition?: MethodDefinition })?.definition ?? (method as MethodDefinition);
    const flaw = flawIn(definition);
    return flaw ? refuse(`${flaw}. Report this to its author`) : definition;
  });
}
