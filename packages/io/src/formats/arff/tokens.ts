/** A word, a quoted text, or one of the marks `{` and `}`. */
export interface Token {
  readonly text: string;
  readonly quoted: boolean;
}

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

const WORD = /[{}]|[^\s,{}%]+/y;

/** The end of the quoted text that opens at `start`, or -1 if it is not closed. */
function closingQuote(line: string, start: number): number {
  for (let at = start + 1; at < line.length; at += line[at] === '\\' ? 2 : 1)
    if (line[at] === line[start]) return at;
  return -1;
}

/** A line's tokens, up to any comment. Commas and blanks both separate them. Undefined if a quote is left open. */
export function tokenize(line: string): Token[] | undefined {
  const tokens: Token[] = [];
  for (let at = 0; at < line.length && line[at] !== '%'; ) {
    if (line[at] === "'" || line[at] === '"') {
      const end = closingQuote(line, at);
      if (end < 0) return undefined;
      const text = line.slice(at + 1, end).replace(/\\(.)/g, (_, mark: string) => ESCAPES[mark] ?? mark);
      tokens.push({ text, quoted: true });
      at = end + 1;
      continue;
    }
    WORD.lastIndex = at;
    const text = WORD.exec(line)?.[0];
    if (text) tokens.push({ text, quoted: false });
    at += text?.length ?? 1;
  }
  return tokens;
}

export function isMark(token: Token | undefined, mark: string): boolean {
  return token?.text === mark && !token.quoted;
}
