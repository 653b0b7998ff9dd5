// Preloaded into the command, to count its WebAssembly instances, its addons and the results that workers send.
// All fall back silently, so the output alone cannot show that they ran.
import { writeFileSync } from 'node:fs';

const seen = { webAssembly: 0, addons: 0, fromWorkers: 0 };

WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(...given) {
    super(...given);
    seen.webAssembly++;
  }
};
const { dlopen } = process;
process.dlopen = (...given) => {
  dlopen(...given);
  seen.addons++;
};
process.on('worker', (worker) => worker.on('message', () => seen.fromWorkers++));
process.on('exit', () => writeFileSync('watched.json', JSON.stringify(seen)));
