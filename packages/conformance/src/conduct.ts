import { type Awaitable, ClustercertError, type Context, createContext } from '@clustercert/core';
import { applies, demand, type Rules } from './check.js';

/** Calls a method, and gives all that it answered as plain data. */
export type Exercise<Input> = (input: Input, context: Context) => Awaitable<unknown>;

/** Text that changes whenever the data does. */
export function snapshot(value: unknown): string {
  return JSON.stringify(value, (_, part) => (ArrayBuffer.isView(part) ? String(part) : part));
}

/** Whether a method asks for the seed. Its draws may fall on other rows when its input is rearranged. */
async function isRandom<Input>(exercise: Exercise<Input>, input: Input): Promise<boolean> {
  let asked = false;
  await exercise(input, {
    ...createContext(),
    get seed() {
      asked = true;
      return 1;
    },
  });
  return asked;
}

/** Excuses a method that draws random numbers from a rule about rearranged input. */
export async function unlessRandom<Input>(exercise: Exercise<Input>, input: Input): Promise<void> {
  applies(!(await isRandom(exercise, input)), 'its random draws may fall on other rows');
}

/** Demands a value that comes back from a saved result as it went in. */
export function demandJson(value: unknown, path: string): void {
  if (value == null || typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value))
    return;
  const plain = Array.isArray(value) || [Object.prototype, null].includes(Object.getPrototypeOf(value));
  const shown = typeof value === 'number' ? value : `of type ${Object(value).constructor?.name}`;
  demand(plain, `${path} is ${shown}, which JSON cannot hold`);
  for (const [key, part] of Object.entries(value)) demandJson(part, `${path}.${key}`);
}

async function demandCancellable<Input>(exercise: Exercise<Input>, input: Input): Promise<void> {
  const refusal = Promise.reject(new ClustercertError('aborted', 'Cancelled.'));
  // A method that forgets to await must fail this check, not bring down the runner.
  refusal.catch(() => {});
  let told = false;
  const progress = (): Promise<void> => {
    told = true;
    return refusal;
  };
  try {
    await exercise(input, { ...createContext(), progress });
  } catch (thrown) {
    if (thrown instanceof ClustercertError && thrown.code === 'aborted') return;
    throw thrown;
  }
  applies(told, 'it never calls context.progress on this data');
  demand(false, 'it went on after context.progress had thrown. Await that call, and let its error pass');
}

/** What every kind of method promises. */
export function conductRules<Input>(exercise: Exercise<Input>): Rules<Input> {
  return {
    async 'gives the same answer for the same seed, on any number of threads'(input) {
      const answer = async (threads: number): Promise<string> =>
        snapshot(await exercise(input, createContext({ threads })));
      const first = await answer(1);
      demand(first === (await answer(1)), 'two runs differ. Draw from createRandom(context.seed)');
      demand(first === (await answer(2)), 'one thread and two give different answers');
    },
    async 'leaves its input unchanged'(input) {
      const before = snapshot(input);
      await exercise(input, createContext());
      demand(snapshot(input) === before, 'the input has changed. Work on a copy');
    },
    'stops when it is cancelled': (input) => demandCancellable(exercise, input),
  };
}
