/** The command that these arguments make, quoted for a POSIX shell. */
export function commandLine(argv: readonly string[]): string {
  const quoted = argv.map((word) =>
    /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`,
  );
  return ['clustercert', ...quoted].join(' ');
}
