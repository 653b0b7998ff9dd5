import { ensure } from '../damage.js';
import type { Cell } from '../typed-rows.js';
import { Cursor } from './cursor.js';
import type { Decode } from './encoding.js';
import type { Records, Slot, ValueLabels } from './records.js';

const SUBTYPE = { display: 11, longNames: 13, veryLongStrings: 14, stringLabels: 21, stringMissing: 22 };

/** By their codes in the display record. */
const MEASURES = [undefined, 'nominal', 'ordinal', 'scale'] as const;

/** A string of over 255 bytes is stored as one variable for each 252. */
const SEGMENT_BYTES = 252;

export interface Variable {
  readonly name: string;
  /** Its first slot in a case. */
  readonly slot: number;
  /** The first slot and the width in bytes of each part of a string. Empty for a number. */
  readonly segments: readonly (readonly [slot: number, width: number])[];
  readonly format: number;
  readonly measure: (typeof MEASURES)[number];
  readonly labels: Map<Cell, string>;
  /** The values that are declared missing, and a range of them. */
  readonly missing: Cell[];
  readonly missingRange?: readonly number[];
}

/** A record of KEY=value pairs between tabs. A key is cut at 8 bytes, perhaps inside a character. */
function pairs(bytes: Uint8Array = new Uint8Array(0), decode: Decode): Map<string, string> {
  const found = new Map<string, string>();
  for (let start = 0; start < bytes.length; ) {
    const end = (bytes.indexOf(9, start) + 1 || bytes.length + 1) - 1;
    const pair = bytes.subarray(start, end);
    const equals = pair.indexOf(61);
    if (equals > 0) found.set(keyOf(pair.subarray(0, equals)), decode(pair.subarray(equals + 1)));
    start = end + 1;
  }
  return found;
}

function keyOf(shortName: Uint8Array): string {
  return String.fromCharCode(...shortName.subarray(0, 8)).replace(/[ \0]+$/, '');
}

/** The measurement level of each variable record that starts a variable or a segment. */
function measures({ extensions, little }: Records, count: number): Variable['measure'][] {
  const bytes = extensions.get(SUBTYPE.display) ?? new Uint8Array(0);
  const step = bytes.length / count;
  if (step !== 8 && step !== 12) return [];
  return Array.from(
    { length: count },
    (_, at) => MEASURES[new Cursor(bytes.subarray(at * step), little).int()],
  );
}

/** The labels and missing values of strings wider than 8 bytes are in records of their own. */
function addLongStrings(
  variables: readonly Variable[],
  { extensions, little }: Records,
  decode: Decode,
): void {
  const byName = new Map(variables.map((variable) => [variable.name.toLowerCase(), variable]));
  const open = (subtype: number): Cursor => new Cursor(extensions.get(subtype) ?? new Uint8Array(0), little);
  const text = (cursor: Cursor): string => decode(cursor.bytes(cursor.int()));
  for (const cursor = open(SUBTYPE.stringLabels); cursor.left > 0; ) {
    const variable = byName.get(text(cursor).toLowerCase());
    cursor.skip(4);
    for (let left = cursor.int(); left > 0; left--) {
      const [value, label] = [text(cursor), text(cursor)];
      variable?.labels.set(value, label);
    }
  }
  for (const cursor = open(SUBTYPE.stringMissing); cursor.left > 0; ) {
    const [variable, count, length] = [byName.get(text(cursor).toLowerCase()), cursor.byte(), cursor.int()];
    for (let at = 0; at < count; at++) {
      // Some writers give the length again before each value.
      if (at > 0 && cursor.int() !== length) cursor.offset -= 4;
      const value = decode(cursor.bytes(length));
      variable?.missing.push(value);
    }
  }
}

/** The variables of a file, with their full names, value labels and missing values. */
export function toVariables(records: Records, decode: Decode): Variable[] {
  const { slots, extensions, little } = records;
  const starts = [...slots.keys()].filter((at) => slots[at].width >= 0);
  for (const [at, start] of starts.entries()) {
    const taken = (starts[at + 1] ?? slots.length) - start;
    ensure(
      taken === Math.max(1, Math.ceil(slots[start].width / 8)),
      'a string has the wrong number of records',
    );
  }
  const longNames = pairs(extensions.get(SUBTYPE.longNames), decode);
  const longWidths = pairs(extensions.get(SUBTYPE.veryLongStrings), decode);
  const levels = measures(records, starts.length);
  const valueIn = ({ width }: Slot, bytes: Uint8Array): Cell =>
    width > 0 ? decode(bytes) : new Cursor(bytes, little).float();
  // Many variables may share one long list of labels.
  const decoded = new Map<ValueLabels | undefined, Map<Cell, string>>();
  const labelsOf = (slot: Slot): Map<Cell, string> => {
    const shared = slot.width === 0 && slot.labels.length === 1;
    const labels =
      (shared && decoded.get(slot.labels[0])) ||
      new Map(slot.labels.flat().map(([value, label]) => [valueIn(slot, value), decode(label)]));
    if (shared) decoded.set(slot.labels[0], labels);
    return labels;
  };

  const variables: Variable[] = [];
  for (let at = 0; at < starts.length; ) {
    const slot = slots[starts[at]];
    const count = Math.ceil(Number(longWidths.get(keyOf(slot.name)) ?? 1) / SEGMENT_BYTES);
    const parts = starts.slice(at, at + count);
    ensure(count >= 1 && parts.length === count, 'a very long string lacks segments');
    const missing = slot.missing.map((bytes) => valueIn(slot, bytes));
    variables.push({
      name: longNames.get(keyOf(slot.name)) ?? decode(slot.name),
      slot: starts[at],
      segments: slot.width > 0 ? parts.map((start) => [start, slots[start].width]) : [],
      format: slot.format,
      measure: levels[at],
      labels: labelsOf(slot),
      missingRange: slot.missingRange ? missing.splice(0, 2).map(Number) : undefined,
      missing,
    });
    at += count;
  }
  addLongStrings(variables, records, decode);
  return variables;
}
