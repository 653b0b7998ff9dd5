import { type Awaitable, ClustercertError, type Rows } from '@clustercert/core';

/** The part of a test's context that a check uses. Those of `node:test` and Vitest have it. */
export interface CheckRunner {
  /** Called with a note that starts "not applicable:" if the method gave the check nothing to test. */
  skip?(note: string): unknown;
}

/** One promise that a method makes. Hand it to any test runner: `test(check.name, check.run)`. */
export interface Check {
  readonly name: string;
  /** Rejects with a ClustercertError that says what was found, if the promise is broken. */
  readonly run: { (runner: CheckRunner): Promise<void>; (): Promise<void> };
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

class NotApplicable extends Error {}

/** Ends a rule with neither a pass nor a failure, unless the condition holds. */
export function applies(condition: unknown, reason: string): asserts condition {
  if (!condition) throw new NotApplicable(reason);
}

/**
 * Runs some work, and turns whatever it throws into our error, with `heading` before the reason.
 * If the work does not apply, it gives the reason.
 */
export async function explain(heading: string, work: () => unknown): Promise<string | undefined> {
  try {
    await work();
    return undefined;
  } catch (cause) {
    if (cause instanceof NotApplicable) return cause.message;
    const reason = String((cause as Error | undefined)?.message ?? cause).replace(/\.$/, '');
    throw new ClustercertError('method-failed', `${heading}: ${reason}.`, { cause });
  }
}

async function runRule<Input>(
  name: string,
  trials: () => readonly Trial<Input>[],
  rule: Rules<Input>[string],
  runner: CheckRunner = {},
): Promise<void> {
  const excuses: (string | undefined)[] = [];
  for (const { label, input } of trials())
    excuses.push(await explain(`"${name}" fails on ${label}`, () => rule(input)));
  if (excuses.every(Boolean)) runner?.skip?.(`not applicable: ${excuses[0]}`);
}

/** A check for each rule. Each gets trials of its own, so a method that spoils its input fails only once. */
export function toChecks<Input>(
  subject: string,
  trials: () => readonly Trial<Input>[],
  rules: Rules<Input>,
): Check[] {
  return Object.entries(rules).map(([promise, rule]) => {
    const name = `${subject} ${promise}`;
    // A bound function shows no parameter, which some test runners would take for a callback or a fixture.
    return { name, run: (runRule<Input>).bind(undefined, name, trials, rule) };
  });
}
