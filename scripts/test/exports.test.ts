import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { entryPoints, publishable } from '../workspaces.js';

const entries = publishable()
  .flatMap(entryPoints)
  .filter(({ specifier }) => !specifier.endsWith('/internal'))
  .map((entry) => ({ ...entry, types: entry.file.replace(/\.js$/, '.d.ts') }));

const program = ts.createProgram(
  entries.map(({ types }) => types),
  { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
);

function declaredNames(types: string): string[] {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(types) as ts.SourceFile) as ts.Symbol;
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

// Once released, a line of that file stays for good. CONTRIBUTING.md says how to add one.
it('the packages export exactly the values and types in exports.txt', async () => {
  const sections: string[] = [];
  for (const { specifier, file, types } of entries) {
    const values = Object.keys(await import(pathToFileURL(file).href));
    const declared = declaredNames(types);
    expect(declared).toEqual(expect.arrayContaining(values));
    const onlyTypes = declared.filter((name) => !values.includes(name)).map((name) => `type ${name}`);
    sections.push([specifier, ...values.sort(), ...onlyTypes.sort()].join('\n  '));
  }
  await expect(`${sections.join('\n\n')}\n`).toMatchFileSnapshot('exports.txt');
});
