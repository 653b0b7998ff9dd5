import { ClustercertError } from '@clustercert/core';
import { expect, it } from 'vitest';

/** The names of the checks that fail, each with its message. */
export async function failures(checks) {
  const failed = {};
  for (const { name, run } of checks) {
    await run().catch((error) => {
      expect(error).toBeInstanceOf(ClustercertError);
      failed[name] = error.message;
    });
  }
  return failed;
}

/** The names of the checks that do not apply, each with its note. */
export async function excuses(checks) {
  const skipped = {};
  for (const { name, run } of checks) await run({ skip: (note) => Object.assign(skipped, { [name]: note }) });
  return skipped;
}

/**
 * Shows that sound subjects pass, and that every check on offer catches a subject broken for the purpose.
 * Each of `broken` is [part of the check's name, what it should report, the subject].
 */
export function proveChecks(checksOf, sound, broken) {
  const checkFor = (promise, subject) => {
    const named = checksOf(subject).filter(({ name }) => name.includes(promise));
    expect(named).toHaveLength(1);
    return named[0];
  };
  it('passes the sound ones', async () => {
    expect(await failures(sound.flatMap((subject) => checksOf(subject)))).toEqual({});
  });
  it.each(broken)('fails "%s" with %s', async (promise, finding, subject) => {
    await expect(checkFor(promise, subject).run()).rejects.toThrow(finding);
  });
  it('has no check that is never seen to fail', () => {
    const proven = new Set(broken.map(([promise, , subject]) => checkFor(promise, subject).name));
    const offered = [...sound, ...broken.map(([, , subject]) => subject)].flatMap((subject) =>
      checksOf(subject),
    );
    expect(offered.map(({ name }) => name).filter((name) => !proven.has(name))).toEqual([]);
  });
}

/** The breaches that any kind of method can commit. `alter` maps a disturbance, run on each call, to a method. */
export function misconduct(alter, spoil) {
  let calls = 0;
  const swallow = (_, context) =>
    context.progress('Working', 0, 1).then(
      () => 0,
      () => 0,
    );
  const forget = (_, context) => {
    context.progress('Working', 0, 1);
    return 0;
  };
  const vandalise = (input) => {
    spoil(input);
    return 0;
  };
  return [
    ['same seed', /two runs differ/, alter(() => ++calls % 2)],
    ['same seed', /one thread and two/, alter((_, context) => (context.threads === 2 ? 1 : 0))],
    ['input unchanged', /input has changed/, alter(vandalise)],
    ['cancelled', /went on after/, alter(swallow)],
    ['cancelled', /went on after/, alter(forget)],
  ];
}
