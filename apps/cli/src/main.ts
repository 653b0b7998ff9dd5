import { ClustercertError } from '@clustercert/core';
import { CommanderError } from 'commander';
import { withFlags } from './flags/wording.js';
import { createProgram } from './program.js';
import { createSession } from './terminal/session.js';

const EXIT = { success: 0, ourFault: 1, badInput: 2 };

async function isUsersToMend(error: unknown): Promise<boolean> {
  if (!(error instanceof ClustercertError)) return false;
  const { isBuiltIn } = await import('./job/built-ins.js');
  return !(error.code === 'method-failed' && isBuiltIn(error.plugin));
}

/** Runs one command, and gives the exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  const session = createSession(argv);
  try {
    await createProgram(session).parseAsync(argv, { from: 'user' });
    return EXIT.success;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
    if (await isUsersToMend(error)) {
      session.say(`error: ${withFlags((error as Error).message)}`);
      return EXIT.badInput;
    }
    session.say('error: This is a fault in clustercert. Please report it, with the command and these lines.');
    const { stack = String(error), cause } = Object(error) as Error;
    for (const line of [stack, (cause as Error | undefined)?.stack ?? ''].join('\n').trim().split('\n'))
      session.say(line);
    return EXIT.ourFault;
  }
}
