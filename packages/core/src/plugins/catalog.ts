import { ClustercertError } from '../base/errors.js';
import { option } from '../base/option-names.js';
import { quote } from '../base/phrases.js';
import {
  defineMethod,
  ESSENTIAL,
  type MethodDefinition,
  type MethodKind,
  type MethodKinds,
} from './define.js';
import { guardMethod } from './guard.js';
import { checkPlugin, type Plugin } from './plugin.js';
import { parseOptions, splitSpec } from './spec.js';

/** An available method, and the plugin that offers it. */
export interface CatalogEntry {
  readonly plugin: string;
  readonly definition: MethodDefinition;
}

/** The methods of some plugins, by name. */
export interface Catalog {
  readonly entries: readonly CatalogEntry[];
  /** Makes a method from `name:option=value,…`, or from its record in a result. */
  create<Kind extends MethodKind>(
    kind: Kind,
    spec: string | { name: string; options?: object; plugin?: string },
  ): MethodKinds[Kind];
}

function instantiate({ plugin, definition }: CatalogEntry, options: object): unknown {
  const guard = guardMethod(definition.kind, { name: definition.name, plugin });
  try {
    const method = { ...defineMethod(definition)(options as never), plugin };
    const essential = ESSENTIAL[definition.kind];
    if (typeof (method as Record<string, unknown>)[essential] !== 'function')
      throw guard.fault(`has no ${essential} function`);
    return method;
  } catch (thrown) {
    throw guard.blame(thrown);
  }
}

/** Gathers plugins' methods, refusing a malformed plugin or a clash of names. */
export function createCatalog(plugins: readonly Plugin[]): Catalog {
  const entries: CatalogEntry[] = [];
  const find = (kind: MethodKind, name: string): CatalogEntry | undefined =>
    entries.find(({ definition }) => definition.kind === kind && definition.name === name);
  for (const plugin of plugins) {
    for (const definition of checkPlugin(plugin)) {
      const rival = find(definition.kind, definition.name);
      if (rival) {
        throw new ClustercertError(
          'invalid-plugin',
          `Plugin ${quote(plugin.name)} offers the ${definition.kind} ${quote(definition.name)}, and so does ${quote(rival.plugin)}. Rename one, or load only one.`,
          { plugin: plugin.name },
        );
      }
      entries.push({ plugin: plugin.name, definition });
    }
  }
  const entryFor = (kind: MethodKind, name: string, plugin?: string): CatalogEntry => {
    const entry = find(kind, name);
    if (entry) return entry;
    const names = entries
      .filter(({ definition }) => definition.kind === kind)
      .map(({ definition }) => definition.name);
    const repair = plugin
      ? `It comes from ${quote(plugin)}: load that with ${option('plugin')}`
      : `Choose from ${names.join(', ')}, or load a ${option('plugin')}`;
    throw new ClustercertError('unknown-method', `There is no ${kind} ${quote(name)}. ${repair}.`);
  };
  return {
    entries,
    create(kind, spec) {
      if (typeof spec !== 'string')
        return instantiate(entryFor(kind, spec.name, spec.plugin), spec.options ?? {}) as never;
      const [name, optionText] = splitSpec(spec);
      const entry = entryFor(kind, name);
      return instantiate(entry, parseOptions(optionText, entry.definition)) as never;
    },
  };
}
