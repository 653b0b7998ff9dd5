import { type Awaitable, ClustercertError, type Rows } from '@clustercert/core';

/** One promise that a method makes. Hand it to any test runner: `test(check.name, check.run)`. */
export interface Check {
  readonly name: string;
  /** Rejects with a ClustercertError that says what was found, if the promise is broken. */
  readonly run: () => Promise<void>;
}

/** What to check a method on. */
export interface CheckOptions {
  /** A few dozen rows that suit the method. By default, rows are made up to fit its declarations. */
  readonly data?: Rows;
}

/** One input to try a method on. */
export interface Trial<Input> {
  /** Completes "fails on …". */
  readonly label: string;
  readonly input: Input;
}

/** Promises by their wording. Each throws if it is broken. */
export type Rules<Input> = Record<string, (input: Input) => Awaitable<void>>;

/** Throws the finding, a sentence without its full stop, unless the condition holds. */
export function demand(condition: unknown, finding: string): asserts condition {
  if (!condition) throw new Error(finding);
}

/** Runs some work, and turns whatever it throws into our error, with `heading` before the reason. */
export async function explain(heading: string, work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (cause) {
    const reason = String((cause as Error | undefined)?.message ?? cause).replace(/\.$/, '');
    throw new ClustercertError('method-failed', `${heading}: ${reason}.`, { cause });
  }
}

/** A check for each rule. Each gets trials of its own, so a method that spoils its input fails only once. */
export function toChecks<Input>(
  subject: string,
  trials: () => readonly Trial<Input>[],
  rules: Rules<Input>,
): Check[] {
  return Object.entries(rules).map(([promise, rule]) => ({
    name: `${subject} ${promise}`,
    async run() {
      for (const { label, input } of trials()) {
        await explain(`"${subject} ${promise}" fails on ${label}`, () => rule(input));
      }
    },
  }));
}
