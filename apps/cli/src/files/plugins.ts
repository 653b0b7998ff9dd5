import { readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  type Catalog,
  ClustercertError,
  createCatalog,
  type Partitioner,
  type Plugin,
  quote,
} from '@clustercert/core';
import { repeatOnThreads } from '@clustercert/kernels';
import { builtInPlugins } from '../job/built-ins.js';
import type { Session } from '../terminal/session.js';

/** The URL of a plugin given as a file, a package's folder, or the name of a package installed here. */
async function locate(specifier: string): Promise<string> {
  const found = statSync(specifier, { throwIfNoEntry: false });
  if (found?.isFile()) return pathToFileURL(specifier).href;
  const { resolve: resolveImport } = await import('import-meta-resolve');
  const from = (folder: string): string => pathToFileURL(resolve(folder, 'package.json')).href;
  if (!found || !statSync(join(specifier, 'package.json'), { throwIfNoEntry: false }))
    return resolveImport(specifier, from('.'));
  const {
    name,
    exports,
    main = 'index.js',
  } = JSON.parse(readFileSync(join(specifier, 'package.json'), 'utf8'));
  return resolveImport(exports ? name : `./${main}`, from(specifier));
}

async function importPlugin(specifier: string): Promise<{ url: string; plugin: Plugin }> {
  const refuse = (why: string, cause?: unknown): never => {
    throw new ClustercertError('invalid-plugin', `Plugin ${quote(specifier)} ${why}.`, { cause });
  };
  const absent = 'was not found. Give the path to its file, or install it in this folder with npm';
  const url = await locate(specifier).catch(() => refuse(absent));
  if (!url.startsWith('file:') || !statSync(new URL(url), { throwIfNoEntry: false })?.isFile())
    refuse(absent);
  let plugin: Plugin | undefined;
  try {
    const exported = (await import(url)).default;
    plugin = typeof exported === 'function' ? await exported() : exported;
  } catch (cause) {
    refuse(`failed to load: ${String((cause as Error)?.message ?? cause).split('\n')[0]}`, cause);
  }
  if (typeof plugin?.name === 'string') return { url, plugin };
  return refuse(
    'has no plugin as its default export. Export a function that returns { name, contract: 1, methods }',
  );
}

/** The built-in methods and those of the plugins. A plugin's partitioner is calibrated on all cores, as ours are. */
export async function loadCatalog(specifiers: readonly string[] = [], session: Session): Promise<Catalog> {
  if (specifiers.length > 0) session.releaseSignals();
  const byUrl = new Map<string, Plugin>();
  for (const specifier of specifiers) {
    const { url, plugin } = await importPlugin(specifier);
    byUrl.set(url, plugin);
  }
  const catalog = createCatalog([...builtInPlugins(), ...byUrl.values()]);
  return {
    entries: catalog.entries,
    create(kind, spec) {
      const method = catalog.create(kind, spec);
      const module = [...byUrl].find(([, plugin]) => plugin.name === method.plugin)?.[0];
      if (kind !== 'partitioner' || !module || (method as Partitioner).repeat) return method;
      return {
        ...method,
        repeat: repeatOnThreads({ module, name: method.name, options: method.options ?? {} }),
      };
    },
  };
}
