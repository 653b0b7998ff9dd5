import { createContext, type Method, type Table } from '@clustercert/core';
import { readAxes } from './haversine/axes.js';
import { ranker } from './ranks.js';
import { type ColumnSum, type ColumnTerm, numericTerms } from './terms.js';

/** A form in which a distance compares rows. `reshape` changes a copy of the columns in place. */
interface Form {
  readonly words: string;
  reshape(columns: Float64Array[], names: readonly string[]): void;
}

function eachCell(columns: Float64Array[], change: (cell: number, row: number) => number): void {
  for (const cells of columns)
    for (let row = 0; row < cells.length; row++) cells[row] = change(cells[row], row);
}

function rowTotals(columns: Float64Array[], power: 1 | 2): Float64Array {
  const totals = new Float64Array(columns[0].length);
  for (const cells of columns) {
    for (let row = 0; row < cells.length; row++)
      totals[row] += power === 1 ? cells[row] : cells[row] * cells[row];
  }
  return totals;
}

function toUnitLength(columns: Float64Array[]): void {
  const lengths = rowTotals(columns, 2).map(Math.sqrt);
  eachCell(columns, (cell, row) => cell / (lengths[row] || 1));
}

function standardizeRows(columns: Float64Array[]): void {
  const totals = rowTotals(columns, 1);
  eachCell(columns, (cell, row) => cell - totals[row] / columns.length);
  toUnitLength(columns);
}

/** Replaces each cell by its rank within its row. Ties share their mean rank. */
function rankRows(columns: Float64Array[]): void {
  const rank = ranker(columns.length);
  for (let row = 0; row < columns[0].length; row++) {
    const ranks = Float64Array.from(columns, (cells) => cells[row]);
    // A row with a missing cell has no correlation with any other.
    if (ranks.includes(Number.NaN)) continue;
    rank(ranks);
    for (const [at, cells] of columns.entries()) cells[row] = ranks[at];
  }
}

/** Longitudes as degrees east of the rows' mean meridian, shortened to their length at the mean latitude. */
function flattenGlobe(columns: Float64Array[], names: readonly string[]): void {
  const named = columns.map((values, at) => ({ kind: 'numeric', name: names[at], values }) as const);
  const [latitudes, longitudes] = readAxes({ size: columns[0].length, columns: named }, createContext({}));
  const mean = (cells: Float64Array, of: (angle: number) => number): number =>
    cells.reduce((sum, degrees) => sum + of((degrees * Math.PI) / 180), 0) / cells.length;
  const meridian = (Math.atan2(mean(longitudes, Math.sin), mean(longitudes, Math.cos)) * 180) / Math.PI;
  const shortening = mean(latitudes, Math.cos);
  eachCell([longitudes], (degrees) => (((degrees - meridian + 900) % 360) - 180) * shortening);
}

const DIRECTIONS: Form = { words: 'rows scaled to length 1', reshape: toUnitLength };
const RANKS: Form = {
  words: 'standardised ranks within each row',
  reshape(columns) {
    rankRows(columns);
    standardizeRows(columns);
  },
};

const FORMS = new Map<string, Form>(
  Object.entries({
    cosine: DIRECTIONS,
    chord: DIRECTIONS,
    correlation: { words: 'rows centred and scaled to length 1', reshape: standardizeRows },
    jaccard: {
      words: 'presences and absences',
      reshape: (columns) => eachCell(columns, (cell) => Number(cell > 0)),
    },
    'bray-curtis': {
      words: 'square roots of the amounts',
      reshape: (columns) => eachCell(columns, Math.sqrt),
    },
    'jensen-shannon': {
      words: "square roots of each row's proportions",
      reshape(columns) {
        eachCell(columns, Math.sqrt);
        toUnitLength(columns);
      },
    },
    haversine: { words: 'positions on a local flat map', reshape: flattenGlobe },
  } satisfies Record<string, Form>),
);

/**
 * A stand-in for a distance that is no sum over columns: the squared Euclidean distance between rows in the `form` in
 * which that distance compares them. It is a multiple of the cosine and correlation distances, and the square of the
 * Euclidean and chord distances. An unknown distance is taken to compare the rows as they are.
 */
export function squaredSum({ name, options }: Method, table: Table): ColumnSum {
  const terms = numericTerms(table, 'squared');
  const form = name === 'correlation' && options?.method === 'spearman' ? RANKS : FORMS.get(name);
  if (!form || terms.length < 2) return { terms, averaged: true, form: 'rows' };
  const copies = terms.map((term): ColumnTerm => ({ ...term, cells: term.cells.slice() }));
  form.reshape(
    copies.map(({ cells }) => cells),
    copies.map(({ column }) => column),
  );
  return { terms: copies, averaged: true, form: form.words };
}
