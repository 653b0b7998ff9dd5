import { ClustercertError, type Diagnostic } from '@clustercert/core';
import { rewordOptions } from '@clustercert/core/internal';
import { CommanderError } from 'commander';
import { asFlag } from './job/command-line.js';
import { createProgram } from './program.js';
import { createSession, type Session } from './terminal/session.js';
import { warningLines } from './text/warnings.js';

const EXIT = { success: 0, ourFault: 1, badInput: 2 };

async function isUsersToFix(error: unknown): Promise<boolean> {
  if (!(error instanceof ClustercertError)) return false;
  const { isBuiltIn } = await import('./job/built-ins.js');
  return !(error.code === 'method-failed' && isBuiltIn(error.plugin));
}

/** The stack of an error, and then those of its causes. */
function stackLines(error: unknown, seen = new Set<unknown>()): string[] {
  if (error === undefined || seen.has(error)) return [];
  const { stack = String(error), cause } = Object(error) as Error;
  return [...String(stack).split('\n'), ...stackLines(cause, seen.add(error))];
}

function sayRefusal(error: ClustercertError, session: Session): void {
  const { debug, diagnostics = [] } = session;
  const fromPlugin = ['method-failed', 'invalid-plugin'].includes(error.code) && error.cause !== undefined;
  const hint = fromPlugin && !debug ? ' Add --debug to see its stack trace.' : '';
  const message = rewordOptions(error.message, asFlag);
  session.say(`error: ${message}${hint}`);
  if (debug) for (const line of stackLines(error.cause ?? error)) session.say(line);
  // What is wrong with the input cannot explain a wrong flag.
  if (error.code === 'invalid-option') return;
  // A diagnostic adds nothing if its fix is the first that the error gives.
  const advised = /--[a-z][\w-]* \S+/.exec(message)?.[0];
  const isNews = ({ message, repair = {} }: Diagnostic): boolean =>
    !advised || Object.keys(repair).length > 1 || !message.endsWith(advised);
  const warnings = diagnostics.filter(isNews).map((found) => found.message);
  for (const line of warningLines({ warnings, diagnostics })) session.say(line);
}

/** Runs one command, and gives the exit code. */
export async function main(argv: readonly string[], session = createSession(argv)): Promise<number> {
  try {
    await createProgram(session, argv[0]).parseAsync(argv, { from: 'user' });
    return EXIT.success;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.success : EXIT.badInput;
    if (await isUsersToFix(error)) {
      sayRefusal(error as ClustercertError, session);
      return EXIT.badInput;
    }
    session.say('error: This is a bug in clustercert. Please report it, with the command and these lines.');
    for (const line of stackLines(error)) session.say(line);
    return EXIT.ourFault;
  }
}
