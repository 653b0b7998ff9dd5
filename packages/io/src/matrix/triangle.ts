import { condensedIndex, counted, quote, requireMemory, rowId } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../reading.js';

/** What counts as rounding. It lets single precision, and the square root of double rounding, through. */
const ROUNDING = 1e-6;

/** The diagonal of similarities that are given in percent. */
const PERCENT = 100;

/** The pair whose two cells differ most so far. */
interface Fault {
  size: number;
  i: number;
  j: number;
  value: number;
  /** The cell across the diagonal. */
  other?: number;
}

export function pairCount(size: number): number {
  return (size * (size - 1)) / 2;
}

export function requireRoom(size: number, reading: Reading): void {
  const what = reading.locate(`the distances between ${counted(size, 'individual')}`);
  requireMemory(pairCount(size) * 8, reading.context, what, 'Give the table that they came from');
}

/**
 * Gathers the cells of a matrix, from either side of its diagonal, into one condensed array.
 * Rounding can be told from a fault only once the matrix's scale is known, so it is judged at the end.
 */
export class Triangle {
  readonly size: number;
  /** NaN marks a pair that has not been given. */
  private readonly values: Float64Array;
  private readonly reading: Reading;
  private lopsided: Fault = { size: 0, i: 0, j: 0, value: 0 };
  /** The extremes of the diagonal. They are NaN if it is not given. */
  private lowest = { i: 0, value: Number.NaN };
  private highest = this.lowest;

  constructor(size: number, reading: Reading, values?: Float64Array) {
    if (size < 2)
      throw reading.error(
        'invalid-data',
        `the matrix must cover two individuals or more. Check ${option('layout')} and ${option('delimiter')}.`,
      );
    requireRoom(size, reading);
    this.size = size;
    this.values = values ?? new Float64Array(pairCount(size)).fill(Number.NaN);
    this.reading = reading;
  }

  /** NaN leaves the pair as it was. */
  set(i: number, j: number, value: number): void {
    if (Number.isNaN(value)) return;
    if (i === j) {
      // Any comparison with NaN is false, so the first cell takes both places.
      if (!(value >= this.lowest.value)) this.lowest = { i, value };
      if (!(value <= this.highest.value)) this.highest = { i, value };
      return;
    }
    const at = i < j ? condensedIndex(this.size, i, j) : condensedIndex(this.size, j, i);
    const other = this.values[at];
    if (Number.isNaN(other)) this.values[at] = value;
    else if (other !== value) {
      const size = Math.abs(other - value) - ROUNDING * Math.abs(other);
      if (size > this.lopsided.size) this.lopsided = { size, i, j, value, other };
    }
  }

  private diagonalIs(value: number): boolean {
    const slack = ROUNDING * Math.max(1, value);
    return this.lowest.value >= value - slack && this.highest.value <= value + slack;
  }

  private requireDiagonal(expected: number, noise: number, cell: (i: number, j: number) => string): void {
    const { lowest, highest, reading } = this;
    const { i, value } = expected - lowest.value > highest.value - expected ? lowest : highest;
    if (!(Math.abs(value - expected) > noise)) return;
    const [other, diagonals] = expected === 0 ? ['similarities', [1, PERCENT]] : ['distances', [0]];
    const found = diagonals.find((diagonal) => this.diagonalIs(diagonal));
    throw reading.error(
      'invalid-data',
      found === undefined
        ? `the diagonal must be ${expected}, but cell ${cell(i, i)} is ${value}. Fix that cell, or check ${option('input')} and ${option('layout')}.`
        : `the diagonal is all ${['zeros', 'ones'][found] ?? found}, as it is for ${other}. Give ${option('input', other)}.`,
    );
  }

  /** The distances, checked. `ids` name the cells in errors. */
  finish(ids?: readonly string[]): Float64Array {
    const { values, reading, lopsided } = this;
    const inPercent = Math.abs(this.highest.value - PERCENT) <= ROUNDING * PERCENT;
    const diagonal = reading.options.input !== 'similarities' ? 0 : inPercent ? PERCENT : 1;
    const cell = (i: number, j: number): string =>
      `(${quote(rowId({ ids }, i))}, ${quote(rowId({ ids }, j))})`;
    const cellAt = (position: number): string => {
      let i = 0;
      while (condensedIndex(this.size, i, this.size - 1) < position) i++;
      return cell(i, position - condensedIndex(this.size, i, i + 1) + i + 1);
    };
    const invalid = (sentence: string): Error => reading.error('invalid-data', sentence);
    let [least, most, absent] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY, 0];
    for (let at = 0; at < values.length; at++) {
      if (values[at] < least) least = values[at];
      if (values[at] > most) most = values[at];
      if (Number.isNaN(values[at])) absent++;
    }
    const scale = Math.max(most, diagonal);
    const noise = Math.max(ROUNDING * Math.min(scale, diagonal || 1), 1e-12 * scale);
    this.requireDiagonal(diagonal, noise, cell);
    if (lopsided.size > noise) {
      const { i, j, value, other } = lopsided;
      throw invalid(
        `each pair must have one value, but cell ${cell(j, i)} is ${other} and cell ${cell(i, j)} is ${value}. Make them equal.`,
      );
    }
    if (absent > 0) throw absentPairs(absent, values.length, cellAt(values.findIndex(Number.isNaN)), reading);
    const extreme = (value: number): string => `cell ${cellAt(values.indexOf(value))} is ${value}`;
    if (diagonal > 0) {
      const outside = most > diagonal + noise ? most : least < -diagonal - noise ? least : undefined;
      if (outside !== undefined)
        throw invalid(
          `similarities must be from −${diagonal} to ${diagonal}, but ${extreme(outside)}. Rescale them, or give distances.`,
        );
      if (least < -noise)
        reading.warn(
          `some similarities are negative, as correlations can be, so 1 − s reaches ${1 - least / diagonal}.`,
        );
      if (inPercent) reading.decide('similarities in percent, since the diagonal is 100');
      reading.decide('distances are 1 − similarity');
      for (let at = 0; at < values.length; at++) values[at] = Math.max(0, 1 - values[at] / diagonal);
    } else if (least < 0) {
      if (least < -noise)
        throw invalid(
          `distances cannot be negative, but ${extreme(least)}. Fix that cell, or check ${option('input')}.`,
        );
      for (let at = 0; at < values.length; at++) if (values[at] < 0) values[at] = 0;
    }
    return values;
  }
}

export function absentPairs(absent: number, total: number, example: string, reading: Reading): Error {
  return reading.error(
    'missing-values',
    `every pair needs a value, but there is none for ${counted(absent, 'pair')} out of ${total}, such as ${example}. Add them, or leave out those individuals.`,
  );
}
