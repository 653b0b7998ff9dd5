// Preloaded into the command, to count the WebAssembly instances that it makes and the results that workers send.
// Both fall back silently, so the output alone cannot show that they ran.
import { writeFileSync } from 'node:fs';

const seen = { webAssembly: 0, fromWorkers: 0 };

WebAssembly.Instance = class extends WebAssembly.Instance {
  constructor(...given) {
    super(...given);
    seen.webAssembly++;
  }
};
process.on('worker', (worker) => worker.on('message', () => seen.fromWorkers++));
process.on('exit', () => writeFileSync('watched.json', JSON.stringify(seen)));
