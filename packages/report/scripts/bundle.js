// Bundles the page's script and style sheet into a module of strings, which every report embeds.
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = fileURLToPath(new URL('..', import.meta.url));

/** Only file readers load modules on demand, and the page uses none of them. */
const withoutLazyModules = {
  name: 'without-lazy-modules',
  setup: ({ onResolve }) =>
    onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
};

async function bundle(entry) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [entry],
    bundle: true,
    minify: true,
    target: ['chrome110', 'firefox115', 'safari16'],
    legalComments: 'none',
    plugins: [withoutLazyModules],
    metafile: true,
    write: false,
  });
  const [{ imports }] = Object.values(metafile.outputs);
  if (imports.length > 0) throw new Error(`The page must stand alone, but imports ${imports[0].path}.`);
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return {
    text: outputFiles[0].text,
    files: inputs.filter(([, input]) => input.bytesInOutput > 0).map(([file]) => file),
  };
}

/** The whole licence of each library that left code in the bundle. Libraries with the same text share it. */
function licenceNotices(files) {
  const folders = new Set(
    files.flatMap((file) => file.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []),
  );
  const namesByLicence = new Map();
  for (const folder of [...folders].sort()) {
    const read = (name) => readFileSync(join(root, folder, name), 'utf8');
    const file = readdirSync(join(root, folder)).find((name) => /^licen[cs]e/i.test(name));
    if (!file) throw new Error(`${folder} has no licence file to bundle.`);
    const licence = read(file).replaceAll('\r', '').trim();
    namesByLicence.set(licence, [
      ...(namesByLicence.get(licence) ?? []),
      JSON.parse(read('package.json')).name,
    ]);
  }
  const notices = [...namesByLicence].map(([licence, names]) => `${names.join(', ')}\n\n${licence}`);
  return `/*! This script holds the following libraries.\n\n${notices.join('\n\n\n').replaceAll('*/', '* /')}\n*/`;
}

const [page, style] = await Promise.all([bundle('src/page/main.tsx'), bundle('src/page/style.css')]);
const script = `${licenceNotices(page.files)}\n${page.text}`;
if (/<\/script|<!--/i.test(script))
  throw new Error('The bundle holds text that would end its script element.');

const constants = {
  SCRIPT: script,
  SCRIPT_HASH: `sha256-${createHash('sha256').update(script).digest('base64')}`,
  STYLE: style.text,
};
mkdirSync(join(root, 'src/generated'), { recursive: true });
writeFileSync(
  join(root, 'src/generated/assets.ts'),
  Object.entries(constants)
    .map(([name, value]) => `export const ${name}: string = ${JSON.stringify(value)};\n`)
    .join(''),
);
