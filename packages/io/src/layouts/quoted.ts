import Papa from 'papaparse';

/** One record and where the next starts; or why there is none. `escaped` is whether it wrote a quote as \". */
type QuotedRecord =
  { readonly cells: string[]; readonly end: number; readonly escaped?: boolean } | 'unclosed' | 'malformed';

/** What CSV parsers do not offer: runs of blanks between cells, and R's write.table, which writes a quote as \". */
function parseEscaped(text: string, start: number, delimiter: string): QuotedRecord {
  const cells: string[] = [];
  const runs = delimiter === ' ';
  const ends = runs ? ' \t\n' : `${delimiter}\n`;
  const closing = /\\"|""|"/g;
  for (let at = start; ; at++) {
    while (runs && (text[at] === ' ' || text[at] === '\t')) at++;
    if (runs && text[at] === '\n') return { cells, end: at + 1 };
    if (text[at] === '"') {
      closing.lastIndex = at + 1;
      let quote = closing.exec(text);
      while (quote && quote[0] !== '"') quote = closing.exec(text);
      if (!quote) return 'unclosed';
      cells.push(text.slice(at + 1, quote.index).replace(/\\"|""/g, '"'));
      at = closing.lastIndex;
    } else {
      const from = at;
      while (at < text.length && !ends.includes(text[at])) at++;
      cells.push(text.slice(from, at));
    }
    if (at >= text.length) return 'unclosed';
    if (!ends.includes(text[at])) return 'malformed';
    if (text[at] === '\n') return { cells, end: at + 1 };
  }
}

/** Parses a record whose quotes hold quotes or line breaks. `last` is whether the text runs to the end of the file. */
export function parseQuoted(text: string, start: number, delimiter: string, last: boolean): QuotedRecord {
  if (delimiter === ' ') return parseEscaped(text, start, delimiter);
  const settings = { delimiter, newline: '\n', preview: 1, fastMode: false } as const;
  // The parser drops a byte-order mark, which would shift its cursor.
  const from = text[start] === '\ufeff' ? start + 1 : start;
  const { data, errors, meta } = Papa.parse<string[]>(text.slice(from), settings);
  if (errors.length === 0) return { cells: data[0], end: from + meta.cursor };
  const fault = errors[0].code === 'MissingQuotes' ? 'unclosed' : 'malformed';
  if (fault === 'unclosed' && !last) return fault;
  const record = parseEscaped(text, from, delimiter);
  if (typeof record === 'string') return record === 'unclosed' && !last ? record : fault;
  return text.slice(from, record.end).includes('\\"') ? { ...record, escaped: true } : fault;
}
