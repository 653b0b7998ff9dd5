// Builds the command into dist/. Node takes longer to find and link some 300 small modules than to score a small
// file, so those of the command and of its sibling packages are joined. Other libraries stay outside and load
// on demand, so package.json lists the siblings' dependencies as well.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build, transform } from 'esbuild';
import { resolve as resolveImport } from 'import-meta-resolve';
import { rollup } from 'rollup';

const root = fileURLToPath(new URL('..', import.meta.url));
const [source, output] = [join(root, 'src'), join(root, 'dist')];

/** The file that Node would load for a specifier. */
const locate = (specifier, importer = join(root, 'package.json')) =>
  fileURLToPath(resolveImport(specifier, pathToFileURL(importer).href));

const ourModules = {
  name: 'our-modules',
  resolveId(specifier, importer) {
    if (!importer) return specifier;
    if (!/^(\.|#|@clustercert\/)/.test(specifier)) return { id: specifier, external: true };
    if (specifier.startsWith('.') && importer.startsWith(source))
      return resolve(dirname(importer), specifier).replace(/\.js$/, '.ts');
    return locate(specifier, importer);
  },
  // This drops most comments. Nothing is minified, so that a stack trace can be read.
  load: async (id) =>
    (await transform(readFileSync(id), { loader: id.endsWith('.ts') ? 'ts' : 'js', target: 'node20' })).code,
};

/** The libraries that every run loads are joined too. */
const JOINED = ['commander', 'get-east-asian-width'];

const joinedLibraries = {
  name: 'joined-libraries',
  resolveId: (specifier) => (JOINED.includes(specifier) ? specifier : null),
  // Rollup does not read CommonJS, and esbuild turns it into one ES module.
  async load(id) {
    if (!JOINED.includes(id)) return null;
    const { outputFiles } = await build({
      entryPoints: [locate(id)],
      absWorkingDir: dirname(locate(id)),
      bundle: true,
      format: 'esm',
      platform: 'node',
      banner: {
        js: "import { createRequire } from 'node:module';\nconst require = createRequire(import.meta.url);",
      },
      write: false,
    });
    return outputFiles[0].text;
  },
};

function licenceOf(library) {
  const folder = join(root, 'node_modules', library);
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `The files in this folder hold ${library}.\n\n${readFileSync(join(folder, file), 'utf8')}`;
}

/** A worker imports its task from the task's `import.meta.url`, so each such module keeps a file with its exports. */
const ownUrls = {
  name: 'own-urls',
  transform(code, id) {
    if (!code.includes('import.meta.url')) return null;
    const file = this.emitFile({ type: 'chunk', id, preserveSignature: 'strict' });
    return code.replaceAll('import.meta.url', `import.meta.ROLLUP_FILE_URL_${file}`);
  },
};

/** What nearly every run loads, before any `import()` that depends on the file or the flags. */
const ALWAYS_LOADED = [
  join(source, 'main.ts'),
  join(source, 'commands/score.ts'),
  locate('@clustercert/diagnostics'),
];

/** Those modules go in two files, since a worker needs the libraries and not the command. */
function chunkOf() {
  let always;
  return (id, { getModuleInfo }) => {
    if (!always) {
      always = new Set(ALWAYS_LOADED);
      for (const module of always) for (const next of getModuleInfo(module).importedIds) always.add(next);
    }
    if (always.has(id)) return id.startsWith(source) || JOINED.includes(id) ? 'main' : 'libraries';
  };
}

const bundle = await rollup({
  input: {
    main: join(source, 'main.ts'),
    'clustercert-worker': locate('./threads/clustercert-worker.js', locate('@clustercert/kernels')),
  },
  plugins: [joinedLibraries, ourModules, ownUrls],
  preserveEntrySignatures: 'allow-extension',
  treeshake: { moduleSideEffects: false },
  onwarn(warning) {
    throw new Error(warning.message);
  },
});
rmSync(output, { recursive: true, force: true });
await bundle.write({
  dir: output,
  manualChunks: chunkOf(),
  chunkFileNames: '[name].js',
  minifyInternalExports: false,
  hoistTransitiveImports: false,
});
writeFileSync(join(output, 'THIRD-PARTY-LICENSES.txt'), JOINED.map(licenceOf).join('\n\n'));
