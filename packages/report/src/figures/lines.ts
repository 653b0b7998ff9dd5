/** A generous guess at a label's width in pixels, since nothing can be measured outside a browser. */
export function textWidth(label: string): number {
  let width = 0;
  for (const character of label) {
    if (character >= '\u2e80') width += 12.5;
    else if (/[A-Zmw@%]/.test(character)) width += 9;
    else width += /[ijlftr .,:;()'-]/.test(character) ? 4 : 6.9;
  }
  return width;
}

/** Text as lines that fit a width in pixels. A word is broken only if it does not fit on a line of its own. */
export function wrap(text: string, width: number): string[] {
  const lines = [''];
  for (const word of text.split(' ').filter(Boolean)) {
    for (const [at, piece] of (textWidth(word) <= width ? [word] : [...word]).entries()) {
      const line = lines[lines.length - 1];
      const longer = line + (line && at === 0 ? ' ' : '') + piece;
      if (line === '' || textWidth(longer) <= width) lines[lines.length - 1] = longer;
      else lines.push(piece);
    }
  }
  return lines.filter(Boolean);
}
