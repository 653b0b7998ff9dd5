// Compiles assembly/ into a module that holds the binary as text, so that nothing is loaded at run time.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import asc from 'assemblyscript/asc';

const root = new URL('..', import.meta.url);
// Warning 112 is about vectors that pass to JavaScript, and also fires on those that pass between these files.
const flags =
  '--outFile kernels.wasm -O3 --enable simd --runtime stub --importMemory --noAssert --disableWarning 112';

function writeFile(_name, binary) {
  const text = Buffer.from(binary).toString('base64');
  writeFileSync(
    new URL('src/tiles/binary.generated.ts', root),
    `// Written by scripts/embed.js.\nexport const BINARY: string = '${text}';\n`,
  );
}

const { error } = await asc.main(
  ['assembly/index.ts', '--baseDir', fileURLToPath(root), ...flags.split(' ')],
  {
    stderr: process.stderr,
    writeFile,
  },
);
if (error) throw error;
