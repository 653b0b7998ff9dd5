import {
  type Catalog,
  checkOptions,
  createCatalog,
  formatSpec,
  type MethodDefinition,
  type MethodKind,
  type MethodKinds,
  type Plugin,
  quote,
} from '@clustercert/core';
import { calibratorChecks } from './calibrator.js';
import { type Check, type CheckOptions, demand, explain } from './check.js';
import { snapshot } from './conduct.js';
import { dissimilarityChecks } from './dissimilarity.js';
import { type PartitionerCheckOptions, partitionerChecks } from './partitioner.js';
import { reducerChecks } from './reducer.js';
import { scorerChecks } from './scorer.js';

/** What to check a plugin on. Its `data` serves every method that is given none of its own. */
export interface PluginCheckOptions extends CheckOptions {
  /** By a method's name: the options to make it with, and what to check it on. */
  readonly methods?: Readonly<Record<string, PartitionerCheckOptions & { readonly options?: object }>>;
}

const SUITES: { [Kind in MethodKind]: (method: MethodKinds[Kind], options: CheckOptions) => Check[] } = {
  dissimilarity: dissimilarityChecks,
  partitioner: partitionerChecks,
  scorer: scorerChecks,
  reducer: reducerChecks,
  calibrator: calibratorChecks,
};

function check(name: string, test: () => unknown): Check {
  return {
    name,
    async run() {
      await explain(`"${name}" fails`, test);
    },
  };
}

/** A check that `make` works and, if it does, the checks of what it made. Listing checks never throws. */
function thenChecks<Made>(name: string, make: () => Made, further: (made: Made) => Check[]): Check[] {
  let made: Made;
  try {
    made = make();
  } catch {
    return [check(name, make)];
  }
  return [check(name, make), ...further(made)];
}

function methodChecks<Kind extends MethodKind>(
  catalog: Catalog,
  { kind, name, description, options: declared = {} }: MethodDefinition<Kind>,
  { data, methods }: PluginCheckOptions,
): Check[] {
  const { options = {}, ...settings } = methods?.[name] ?? {};
  const subject = `${kind} ${name}`;
  return [
    check(`${subject} describes itself in one line`, () =>
      demand(/^.*\S.*$/.test(description ?? ''), 'clustercert methods needs a description to list'),
    ),
    check(`${subject} admits its own defaults`, () => {
      const defaulted = Object.entries(declared).filter(([, option]) => option.default !== undefined);
      checkOptions(Object.fromEntries(defaulted), {}, name);
    }),
    ...thenChecks(
      `${subject} can be made from its options`,
      () => catalog.create(kind, { name, options }),
      (method) => [
        check(`${subject} can be written on the command line`, () => {
          const spec = formatSpec(method);
          const same = snapshot(catalog.create(kind, spec).options) === snapshot(method.options);
          demand(same, `${quote(spec)} reads back as other options`);
        }),
        ...SUITES[kind](method, { data, ...settings }),
      ],
    ),
  ];
}

/** The checks of a plugin's contract, and of every method in it. */
export function pluginChecks(plugin: Plugin, options: PluginCheckOptions = {}): Check[] {
  const load = (): Catalog => {
    demand(typeof plugin !== 'function', 'this is a factory. Call it, as in pluginChecks(myPlugin())');
    const catalog = createCatalog([plugin]);
    const names = catalog.entries.map(({ definition }) => definition.name);
    demand(names.length > 0, 'it offers no method');
    for (const name of Object.keys(options.methods ?? {})) {
      demand(names.includes(name), `the checks have settings for ${quote(name)}, which it does not offer`);
    }
    return catalog;
  };
  return thenChecks(`plugin ${plugin?.name} keeps the contract`, load, (catalog) =>
    catalog.entries.flatMap(({ definition }) => methodChecks(catalog, definition, options)),
  );
}
