// Runs the tests that reach the addon under AddressSanitizer and UndefinedBehaviorSanitizer, then restores the
// ordinary binary. It needs Linux, GCC and a built repository.
import { execFileSync, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const TESTS = [
  'packages/kernels/test/addon',
  'packages/kernels/test/agreement',
  'packages/kernels/test/kernels',
  'packages/kernels/test/point-set',
  'packages/partitioners/test/kernels',
];

const run = (command, args, env) =>
  spawnSync(command, args, { cwd: root, stdio: 'inherit', env: { ...process.env, ...env } }).status;
const build = (env) => run(process.execPath, ['packages/native/scripts/build.js'], env);
const library = (name) =>
  execFileSync(process.env.CXX || 'c++', [`-print-file-name=${name}`], { encoding: 'utf8' }).trim();

build({ CXXFLAGS: '-g -O1 -fsanitize=address,undefined -fno-sanitize-recover=all' });
process.exitCode =
  run('npx', ['vitest', 'run', '--maxWorkers=1', ...TESTS], {
    // The sanitizer must be loaded before Node, and the C++ library with it so that it sees exceptions.
    LD_PRELOAD: `${library('libasan.so')} ${library('libstdc++.so')}`,
    // Node leaves memory for the system to free at exit.
    ASAN_OPTIONS: 'detect_leaks=0',
  }) ?? 1;
build();
