/** A Markdown table whose first `labelColumns` columns are text, and the rest numbers. */
export function markdownTable(
  header: readonly string[],
  rows: readonly (readonly string[])[],
  labelColumns = 1,
): string {
  const rule = header.map((_, at) => (at < labelColumns ? '---' : '--:'));
  return [header, rule, ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
