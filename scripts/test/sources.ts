import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../workspaces.js';

/** A file of code, with what it imports. */
export interface Source {
  /** From the root. */
  readonly file: string;
  readonly text: string;
  /** Packages by name, less Node's own. */
  readonly packages: readonly string[];
  /** Files, from the root. */
  readonly files: readonly string[];
}

const NOT_OURS = /^(node_modules|dist|cache|\.temp|\.turbo)$|generated/;

function codeFiles(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !NOT_OURS.test(name))
    .flatMap((entry) =>
      entry.isDirectory() ? codeFiles(join(folder, entry.name)) : join(folder, entry.name),
    )
    .filter((path) => /\.(tsx?|m?js|vue|css)$/.test(path));
}

const fromRoot = (path: string): string => relative(ROOT, path).replaceAll('\\', '/');

export function toSource(file: string, text: string): Source {
  const specifiers = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
  return {
    file,
    text,
    packages: specifiers.flatMap((specifier) => specifier.match(/^(?!node:)(@[^/]+\/)?\w[^/]*/)?.[0] ?? []),
    files: specifiers
      .filter((specifier) => specifier.startsWith('.'))
      .map((specifier) => fromRoot(resolve(ROOT, dirname(file), specifier))),
  };
}

/** The code under a folder, which is given from the root. */
export function sourcesIn(folder: string): Source[] {
  return codeFiles(join(ROOT, folder)).map((path) => toSource(fromRoot(path), readFileSync(path, 'utf8')));
}
