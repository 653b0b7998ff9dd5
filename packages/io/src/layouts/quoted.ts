/** One record and where the next starts; or why there is none. */
type QuotedRecord = { readonly cells: string[]; readonly end: number } | 'unclosed' | 'malformed';

export type QuotedParser = (text: string, start: number, delimiter: string) => QuotedRecord;

/** Cells parted by runs of blanks, which CSV parsers do not offer. R's write.table escapes a quote as \". */
function parseSpaced(text: string, start: number): QuotedRecord {
  const cells: string[] = [];
  const [opening, closing] = [/[ \t]*("|\n|[^ \t\n]+)/y, /\\"|""|"/g];
  for (let at = start; ; ) {
    opening.lastIndex = at;
    const token = opening.exec(text)?.[1];
    at = opening.lastIndex;
    if (token === undefined) return 'unclosed';
    if (token === '\n') return { cells, end: at };
    if (token !== '"') {
      cells.push(token);
      continue;
    }
    closing.lastIndex = at;
    let quote = closing.exec(text);
    while (quote && quote[0] !== '"') quote = closing.exec(text);
    if (!quote) return 'unclosed';
    cells.push(text.slice(at, quote.index).replace(/\\"|""/g, '"'));
    at = closing.lastIndex;
    if (!/[ \t\n]/.test(text[at])) return 'malformed';
  }
}

/** The parser of records whose quotes hold quotes or line breaks. Files without quotes never load it. */
export async function loadQuotedParser(): Promise<QuotedParser> {
  const { default: Papa } = await import('papaparse');
  return (text, start, delimiter) => {
    if (delimiter === ' ') return parseSpaced(text, start);
    const settings = { delimiter, newline: '\n', preview: 1, fastMode: false } as const;
    // The parser drops a byte-order mark, which would shift its cursor.
    const from = text[start] === '\ufeff' ? start + 1 : start;
    const { data, errors, meta } = Papa.parse<string[]>(text.slice(from), settings);
    if (errors.length > 0) return errors[0].code === 'MissingQuotes' ? 'unclosed' : 'malformed';
    return { cells: data[0], end: from + meta.cursor };
  };
}
