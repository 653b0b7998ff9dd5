// Compiles src/ into build/PLATFORM-ARCH.node. The addon is optional, so this succeeds even if it cannot be built.
//
// Turbo's cache knows nothing of the compiler, and would replay a binary or its absence on the wrong machine.
// So turbo.json turns that cache off, and this script keeps a fingerprint of its own.
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import headers from 'node-api-headers';

const root = fileURLToPath(new URL('..', import.meta.url));
const binary = join(root, 'build', `${process.platform}-${process.arch}.node`);
const fingerprintFile = join(root, '.fingerprint');

const words = (text = '') => text.split(' ').filter(Boolean);
const [compiler, ...compilerFlags] = words(process.env.CXX || 'c++');
const run = (flags) => promisify(execFile)(compiler, [...compilerFlags, ...flags], { cwd: root });

// Contraction is off because most loops must round as JavaScript does. The others ask for a fused multiply-add.
const FLAGS = words(
  '-std=c++17 -O2 -fPIC -pthread -fvisibility=hidden -ffp-contract=off -fno-math-errno -Wall -Wextra',
).concat(words(process.env.CXXFLAGS));

/** src/loops.cc is compiled once for each of these. */
const INSTRUCTION_SETS = {
  portable: [],
  ...(process.arch === 'x64' && { avx2: ['-mavx2', '-mfma'], avx512: ['-mavx512f', '-mfma'] }),
};

/** Node supplies the Node-API functions when it loads the addon. */
const LINK_FLAGS = process.platform === 'darwin' ? ['-bundle', '-undefined', 'dynamic_lookup'] : ['-shared'];

function fingerprint(compilerVersion) {
  const sources = readdirSync(join(root, 'src'), { recursive: true }).filter((name) =>
    /\.(cc|h)$/.test(name),
  );
  const hash = createHash('sha256').update([binary, compilerVersion, ...compilerFlags, ...FLAGS].join('\n'));
  for (const name of ['../scripts/build.js', '../package.json', ...sources.sort()]) {
    hash.update(readFileSync(join(root, 'src', name)));
  }
  return hash.digest('hex');
}

async function compile(folder) {
  const units = [
    ['src/addon.cc', '-I', headers.include_dir],
    ...Object.entries(INSTRUCTION_SETS).map(([name, flags]) => ['src/loops.cc', `-DLOOPS=${name}`, ...flags]),
  ];
  const objects = units.map((_, at) => join(folder, `${at}.o`));
  const outcomes = await Promise.allSettled(
    units.map((unit, at) => run([...FLAGS, '-c', ...unit, '-o', objects[at]])),
  );
  for (const { reason, value } of outcomes) {
    if (reason) throw reason;
    process.stderr.write(value.stderr);
  }
  await run([...FLAGS, ...LINK_FLAGS, ...objects, '-o', join(folder, 'addon.node')]);
  copyFileSync(join(folder, 'addon.node'), binary);
}

async function build() {
  // Windows links addons by other means.
  const version = process.platform !== 'win32' && (await run(['--version']).catch(() => undefined))?.stdout;
  const wanted = fingerprint(version);
  if (existsSync(binary) && existsSync(fingerprintFile) && readFileSync(fingerprintFile, 'utf8') === wanted)
    return;
  for (const stale of [binary, fingerprintFile]) rmSync(stale, { force: true });
  if (!version) return;
  const folder = mkdtempSync(join(tmpdir(), 'clustercert-native-'));
  try {
    await compile(folder);
    writeFileSync(fingerprintFile, wanted);
  } catch (error) {
    console.error(`The native kernels did not compile, so WebAssembly will be used.\n${error.message}`);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

mkdirSync(join(root, 'build'), { recursive: true });
await build();
