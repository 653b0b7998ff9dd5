import type { Diagnostic, Structure } from '@clustercert/core';

/** What the reader must know before trusting the numbers. Each message stands once. */
export interface Notices {
  /** Worst first. */
  readonly diagnostics: readonly string[];
  readonly warnings: readonly string[];
}

/** The page opens with this finding, so the warning that states it would be a repeat. */
const NO_CLUSTERS =
  /^There is no evidence of clusters in these data, which is not proof that there are none\.\s*/;

export function noticesOf(
  result: { readonly diagnostics?: readonly Diagnostic[]; readonly warnings: readonly string[] },
  structure?: Structure,
): Notices {
  const diagnostics = (result.diagnostics ?? []).map(({ message }) => message);
  const warnings = result.warnings
    .map((warning) => (structure?.clustered === false ? warning.replace(NO_CLUSTERS, '') : warning))
    .filter((warning) => warning !== '' && !diagnostics.includes(warning));
  return { diagnostics, warnings: [...new Set(warnings)] };
}
