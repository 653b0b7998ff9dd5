import type { Warned } from '../job/findings.js';

/** A line for each warning. A diagnostic has its code, for `--ignore` and the troubleshooting page. */
export function warningLines({ warnings, diagnostics = [] }: Warned): string[] {
  return warnings.map((warning) => {
    const code = diagnostics.find(({ message }) => message === warning)?.code;
    return `warning: ${code ? `[${code}] ` : ''}${warning}`;
  });
}
