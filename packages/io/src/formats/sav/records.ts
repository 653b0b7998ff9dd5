import { ensure } from '../damage.js';
import { Cursor } from './cursor.js';

// The records are those of the chapter "System File Format" in the GNU PSPP Developers Guide.

/** A variable record. A case has 8 bytes for each. */
export interface Slot {
  /** 0 for a number, a string's width in bytes, or -1 where a string goes on. */
  readonly width: number;
  readonly name: Uint8Array;
  /** The type of its print format. */
  readonly format: number;
  readonly missing: readonly Uint8Array[];
  /** Whether the first two missing values are the ends of a range. */
  readonly missingRange: boolean;
  /** Each record of value labels that names it. */
  readonly labels: ValueLabels[];
}

export type ValueLabels = readonly (readonly [value: Uint8Array, label: Uint8Array])[];

/** The part of a file before its cases. Text is still bytes, because the encoding is among the last records. */
export interface Records {
  readonly little: boolean;
  readonly compression: number;
  readonly bias: number;
  /** Negative if the writer did not know. */
  readonly cases: number;
  /** The slot of the weight variable, or -1. */
  readonly weightSlot: number;
  readonly slots: readonly Slot[];
  /** The extension records, by subtype. */
  readonly extensions: ReadonlyMap<number, Uint8Array>;
  readonly dataOffset: number;
}

const RECORD = { variable: 2, valueLabels: 3, labelledVariables: 4, document: 6, extension: 7, end: 999 };

const roundUp = (length: number, unit: number): number => Math.ceil(length / unit) * unit;

function repeat<Item>(count: number, read: () => Item): Item[] {
  // No room is made on the word of `count`: each item uses bytes, and the bytes run out.
  const items: Item[] = [];
  while (items.length < count) items.push(read());
  return items;
}

function readSlot(cursor: Cursor): Slot {
  const [width, hasLabel, missingCount, printFormat] = repeat(5, () => cursor.int());
  ensure(width >= -1 && width <= 255 && Math.abs(missingCount) <= 3 && missingCount !== -1, 'bad variable');
  const name = cursor.bytes(8);
  if (hasLabel) cursor.skip(roundUp(cursor.int(), 4));
  const missing = repeat(Math.abs(missingCount), () => cursor.bytes(8));
  return {
    width,
    name,
    format: (printFormat >> 16) & 255,
    missing,
    missingRange: missingCount < 0,
    labels: [],
  };
}

function readValueLabels(cursor: Cursor, slots: readonly Slot[]): void {
  const labels = repeat(cursor.int(), () => {
    const [value, length] = [cursor.bytes(8), cursor.byte()];
    return [value, cursor.bytes(roundUp(length + 1, 8) - 1).subarray(0, length)] as const;
  });
  ensure(cursor.int() === RECORD.labelledVariables, 'value labels without variables');
  for (const index of new Set(repeat(cursor.int(), () => cursor.int()))) slots[index - 1].labels.push(labels);
}

export function readRecords(bytes: Uint8Array): Records {
  // The layout code is 2 or 3, and so shows the byte order.
  const little = bytes[64] !== 0;
  const cursor = new Cursor(bytes, little);
  cursor.skip(64);
  const [layout, , compression, weightIndex, cases] = repeat(5, () => cursor.int());
  ensure([2, 3].includes(layout) && [0, 1, 2].includes(compression), 'bad header');
  const bias = cursor.float();
  cursor.skip(84);
  const slots: Slot[] = [];
  const extensions = new Map<number, Uint8Array>();
  for (let type = cursor.int(); type !== RECORD.end; type = cursor.int()) {
    if (type === RECORD.variable) slots.push(readSlot(cursor));
    else if (type === RECORD.valueLabels) readValueLabels(cursor, slots);
    else if (type === RECORD.document) cursor.skip(80 * cursor.int());
    else {
      ensure(type === RECORD.extension, 'unknown record');
      extensions.set(cursor.int(), cursor.bytes(cursor.int() * cursor.int()));
    }
  }
  cursor.skip(4);
  ensure(slots.length > 0, 'no variables');
  return {
    little,
    compression,
    bias,
    cases,
    weightSlot: weightIndex - 1,
    slots,
    extensions,
    dataOffset: cursor.offset,
  };
}
