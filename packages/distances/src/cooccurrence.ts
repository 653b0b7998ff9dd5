import {
  ClustercertError,
  counted,
  type Distances,
  defineMethod,
  type NumericColumn,
  quote,
  rowId,
  type Table,
} from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { completeMismatches } from './matching.js';

/** Names a label's place, for a message. */
type Place = (sweep: number, row: number) => string;

/** Each sweep's labels renumbered from 0, since fewer binary digits are quicker to compare. */
function recode(sweeps: readonly ArrayLike<number>[], size: number, place: Place): Int32Array[] {
  const all = new Int32Array(sweeps.length * size);
  const codeOf = new Map<number, number>();
  return sweeps.map((labels, sweep) => {
    const codes = all.subarray(sweep * size, (sweep + 1) * size);
    codeOf.clear();
    for (let row = 0; row < size; row++) {
      let code = codeOf.get(labels[row]);
      if (code === undefined) {
        if (!Number.isInteger(labels[row])) {
          throw new ClustercertError(
            'invalid-data',
            `Co-occurrence needs whole-number cluster labels, but ${place(sweep, row)} is ${labels[row]}. Give a sampler's allocations, with ${option('input', 'allocations')}.`,
          );
        }
        code = codeOf.size;
        codeOf.set(labels[row], code);
      }
      codes[row] = code;
    }
    return codes;
  });
}

function fromSweeps(sweeps: readonly ArrayLike<number>[], size: number, place: Place): Distances {
  return { ...completeMismatches(size, recode(sweeps, size, place)), details: { sweeps: sweeps.length } };
}

/**
 * The share of sweeps in which two individuals are in different clusters. Each sweep has a whole number for
 * each individual, and its labels mean nothing to another sweep.
 */
export function sweepDistances(sweeps: readonly ArrayLike<number>[]): Distances {
  const size = sweeps[0]?.length;
  if (!size) {
    throw new ClustercertError(
      'invalid-data',
      'Co-occurrence needs at least one sweep: an array with a label for each row.',
    );
  }
  const ragged = sweeps.findIndex((labels) => labels.length !== size);
  if (ragged >= 0) {
    throw new ClustercertError(
      'invalid-data',
      `Every sweep needs a label for each row, but sweep 1 has ${size} and sweep ${ragged + 1} has ${sweeps[ragged].length}. Drop any unfinished sweep.`,
    );
  }
  return fromSweeps(sweeps, size, (sweep, row) => `that of row ${row + 1} in sweep ${sweep + 1}`);
}

function prepare(table: Table, burnIn: number): Distances {
  const kept = table.columns.slice(burnIn) as NumericColumn[];
  if (kept.length === 0) {
    throw new ClustercertError(
      'invalid-option',
      `Option burnIn of cooccurrence must be less than the number of sweeps, but is ${burnIn} with only ${counted(table.columns.length, 'sweep')}. Lower it.`,
    );
  }
  return fromSweeps(
    kept.map(({ values }) => values),
    table.size,
    (sweep, row) => `row ${quote(rowId(table, row))}, column ${quote(kept[sweep].name)}`,
  );
}

/**
 * The share of sweeps (MCMC iterations) in which two rows are in different clusters.
 * The table has a row for each individual and a numeric column for each sweep.
 */
export const cooccurrence = defineMethod({
  kind: 'dissimilarity',
  name: 'cooccurrence',
  description: 'The share of sweeps (MCMC iterations) in which two rows are in different clusters',
  options: {
    burnIn: { type: 'integer', min: 0, default: 0, description: 'How many of the first sweeps to leave out' },
  },
  create: ({ burnIn }) => ({ accepts: 'numeric', metric: true, prepare: (table) => prepare(table, burnIn) }),
});
