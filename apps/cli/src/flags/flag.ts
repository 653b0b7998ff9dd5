import { type Command, Option } from 'commander';

/** Flags that several commands share, under one heading of the help. */
export interface FlagGroup {
  readonly heading: string;
  options(): Option[];
}

export function flag(
  syntax: string,
  description: string,
  parse?: (text: string, earlier: never) => unknown,
): Option {
  const option = new Option(syntax, description);
  return parse ? option.argParser(parse as (text: string, earlier: unknown) => unknown) : option;
}

export function addFlags(command: Command, groups: readonly FlagGroup[]): Command {
  for (const { heading, options } of groups)
    for (const option of options()) command.addOption(option.helpGroup(heading));
  return command;
}
