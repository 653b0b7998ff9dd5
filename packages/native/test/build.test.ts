import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';

const BINARY = `${process.platform}-${process.arch}.node`;

/** Stands in for a compiler, and writes an empty file wherever it is told to. */
const COMPILER = `
  import { writeFileSync } from 'node:fs';
  if (process.argv.includes('--version')) console.log(process.env.VERSION);
  else if (process.env.BROKEN) process.exit(1);
  else writeFileSync(process.argv.at(-1), '');`;

/** A copy of the package, and a way to build it that reports the outcome. */
function copyPackage() {
  const folder = mkdtempSync(join(tmpdir(), 'clustercert-native-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const own = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
  for (const name of ['package.json', 'scripts', 'src'])
    cpSync(own(name), join(folder, name), { recursive: true });
  symlinkSync(own('node_modules'), join(folder, 'node_modules'));
  writeFileSync(join(folder, 'compiler.js'), COMPILER);
  const build = (variables = {}) => {
    const env = { PATH: process.env.PATH, CXX: 'node compiler.js', VERSION: '1', ...variables };
    const { status, stderr } = spawnSync(process.execPath, ['scripts/build.js'], {
      cwd: folder,
      env,
      encoding: 'utf8',
    });
    return { status, stderr, files: readdirSync(join(folder, 'build')) };
  };
  return { folder, build };
}

test('with no compiler, the build succeeds quietly and leaves no binary, not even an old one', () => {
  const { build } = copyPackage();
  const nothing = { status: 0, stderr: '', files: [] };
  expect(build({ CXX: 'no-such-compiler' })).toEqual(nothing);
  expect(build().files).toEqual([BINARY]);
  expect(build({ CXX: 'no-such-compiler' })).toEqual(nothing);
});

test('a binary is kept until its sources change, and a compiler that fails is reported but is no error', () => {
  const { folder, build } = copyPackage();
  build();
  expect(build({ BROKEN: '1' })).toEqual({ status: 0, stderr: '', files: [BINARY] });
  writeFileSync(join(folder, 'src/loops/simd.h'), '');
  expect(build({ BROKEN: '1' })).toEqual({
    status: 0,
    stderr: expect.stringContaining('did not compile'),
    files: [],
  });
});
