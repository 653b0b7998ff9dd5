/** Stands for a number that does not exist. */
export const ABSENT = '–';

export function whole(count: number): string {
  return count.toLocaleString('en-US');
}

export function decimal(value: number | null | undefined, digits = 3): string {
  return value == null
    ? ABSENT
    : value
        .toFixed(digits)
        .replace(/^-(?=[0.]+$)/, '')
        .replace('-', '−');
}

export function percent(share: number | null | undefined, digits = 1): string {
  return share == null ? ABSENT : `${(share * 100).toFixed(digits)}%`;
}

/** At most `digits` significant digits, with no trailing zeros. */
export function significant(value: number, digits = 4): string {
  return String(Number(value.toPrecision(digits)));
}

/** A user's text on one short line, without the characters that XML forbids or that reorder their neighbours. */
export function shorten(text: string, longest = 24): string {
  const characters = [...text.replace(/[\s\p{Cc}\p{Cs}\p{Bidi_Control}\p{Noncharacter_Code_Point}]+/gu, ' ')];
  if (characters.length <= longest) return characters.join('');
  // Long names tend to differ at their ends.
  const tail = Math.ceil(longest / 3);
  return [...characters.slice(0, longest - tail - 1), '…', ...characters.slice(-tail)].join('');
}

const isNumeral = (name: string): boolean => /^-?\d+$/.test(name);

/** A cluster's name as a heading or in a legend. */
export function clusterLabel(name: string): string {
  return isNumeral(name) ? `Cluster ${shorten(name)}` : shorten(name);
}

/** A cluster's name as it follows the word "cluster" in a sentence. */
export function clusterMention(name: string): string {
  return isNumeral(name) ? shorten(name) : `“${shorten(name, 40)}”`;
}

/** "1 row is", "2 rows are". */
export function rowsAre(count: number): string {
  return `${whole(count)} ${count === 1 ? 'row is' : 'rows are'}`;
}

/** A recorded option or detail, as text. */
export function detailText(value: unknown): string {
  if (typeof value === 'number') return Number.isInteger(value) ? String(value) : significant(value, 6);
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (Array.isArray(value)) {
    const rest = value.length > 12 ? ` and ${value.length - 12} more` : '';
    return value.slice(0, 12).map(detailText).join(', ') + rest || 'none';
  }
  return shorten(typeof value === 'string' ? value : JSON.stringify(value), 120);
}
