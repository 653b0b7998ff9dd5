// A worker's entry. Its name is unlike any that might stand beside a user's bundle.
import { parentPort, workerData } from 'node:worker_threads';
import { createContext } from '@clustercert/core';
import { attempt } from './attempt.js';
import { type Briefing, LIMIT, NEXT } from './protocol.js';

const { module, name, shared, inputs, counters, seed, maxMemory } = workerData as Briefing;
const run = (await import(module))[name];
const context = createContext({ seed, maxMemory });

for (
  let index = Atomics.add(counters, NEXT, 1);
  index < inputs.length;
  index = Atomics.add(counters, NEXT, 1)
) {
  for (let limit = Atomics.load(counters, LIMIT); index >= limit; limit = Atomics.load(counters, LIMIT)) {
    Atomics.wait(counters, LIMIT, limit);
  }
  parentPort?.postMessage(await attempt(index, (own) => run(shared, inputs[index], own), context));
}

// The parent ends its workers, and takes any other exit for a crash.
parentPort?.on('message', () => {});
