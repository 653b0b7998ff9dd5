/** A word, quoted for a POSIX shell if it needs to be. */
export function shellWord(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** The command that these arguments make. */
export function commandLine(argv: readonly string[]): string {
  return ['clustercert', ...argv.map(shellWord)].join(' ');
}
