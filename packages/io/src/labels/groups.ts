import type { Reading } from '../reading.js';

/** A whole number as pandas writes it beside a missing one, 2.0, or as NumPy's savetxt always does. */
function isWholeFloat(cell: string): boolean {
  return /^-?(?:(?:0|[1-9]\d{0,14})\.0|\d\.\d{18}e\+0\d)$/.test(cell) && Number.isInteger(Number(cell));
}

/** The cells as names of groups, with null for a missing one. They keep their text, unless all are such floats. */
export function groupNames(cells: readonly string[], reading: Reading): (string | null)[] {
  const names = cells.map((cell) => (reading.missing.has(cell) ? null : cell));
  if (!names.some(Boolean) || !names.every((name) => name === null || isWholeFloat(name))) return names;
  reading.decide('labels such as 1.0 read as 1');
  return names.map((name) => name && String(Number(name)));
}
