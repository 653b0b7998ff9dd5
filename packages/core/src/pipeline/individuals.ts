import type { Context } from '../base/context.js';
import { ClustercertError } from '../base/errors.js';
import { option } from '../base/option-names.js';
import { refuseOption } from '../base/options.js';
import { counted, quote } from '../base/phrases.js';
import type { Distances } from '../data/distances.js';
import { indexRange } from '../data/matrix.js';
import { countMissing, firstMissing } from '../data/missing.js';
import { type Cell, type Rows, toTable } from '../data/rows.js';
import { selectDistances } from '../data/subset.js';
import { type CategoricalColumn, rowId, selectRows, type Table } from '../data/table.js';
import type { Weights } from '../data/weights.js';
import { setAuxiliaryAside } from '../plugins/needs.js';
import { toGroups } from '../statistics/truth.js';
import type { DataOptions } from './options.js';
import { givenWeights, makeWeights } from './weights.js';

/** The rows that are analysed, out of all those given. */
export interface Individuals {
  /** The input, skipped rows included. */
  readonly input: Pick<Distances, 'size' | 'ids'>;
  readonly missingCells?: number;
  /** Each analysed row's position in the input. The fields below have only these rows. */
  readonly positions: Int32Array;
  readonly data: Table | Distances;
  readonly weights?: Weights;
  readonly groups?: CategoricalColumn;
}

/** The data as a table of features, or as precomputed distances. */
export function readInput(
  data: Rows | Distances,
  { dissimilarity, scale, reduce }: DataOptions,
): Table | Distances {
  if (typeof (data as Distances)?.between === 'function') {
    if (!dissimilarity && !scale && !reduce) return data as Distances;
    refuseOption(
      `${option('dissimilarity')}, ${option('scale')} and ${option('reduce')} act on columns, and precomputed distances have none. Leave them out.`,
    );
  }
  if (!dissimilarity)
    refuseOption(
      'A table needs a distance. Pass the dissimilarity option, such as euclidean() from @clustercert/distances.',
    );
  const table = toTable(data as Rows);
  return table.size > 0 ? setAuxiliaryAside(table, dissimilarity) : table;
}

function checkLengths({ size }: Table | Distances, { labels, truth, counts, weights }: DataOptions): void {
  for (const [noun, cells] of Object.entries({
    label: labels,
    'true group': truth,
    count: counts,
    weight: weights,
  })) {
    if (cells === undefined || (typeof cells === 'object' && cells.length === size)) continue;
    const given = typeof cells === 'object' ? counted(cells.length, noun) : `no array of ${noun}s`;
    throw new ClustercertError(
      'invalid-data',
      `The data has ${counted(size, 'row')}, but ${given}. Give one for each row.`,
    );
  }
}

const isBlank = (cell: Cell): boolean => cell == null || cell === '' || Number.isNaN(cell);

/** All the rows, unless incomplete ones are to be skipped. */
function completeRows(
  input: Table | Distances,
  { labels, missing }: DataOptions,
  weights: Weights | undefined,
  context: Context,
): Int32Array {
  const all = indexRange(0, input.size);
  const lacks = (row: number): string | undefined => {
    if (labels && isBlank(labels[row])) return 'label';
    return Number.isNaN(weights?.values[row]) ? 'count or weight' : undefined;
  };
  if (missing !== 'skip') {
    const row = all.find((candidate) => lacks(candidate) !== undefined);
    if (row === undefined) return all;
    throw new ClustercertError(
      'missing-values',
      `Row ${quote(rowId(input, row))} has no ${lacks(row)}. Fill it in, or use ${option('missing', 'skip')} to leave such rows out.`,
    );
  }
  const gaps = 'columns' in input ? firstMissing(input) : undefined;
  const kept = all.filter((row) => !lacks(row) && !(gaps && gaps[row] >= 0));
  if (kept.length === 0) {
    throw new ClustercertError(
      'missing-values',
      `Every row is incomplete, so ${option('missing', 'skip')} leaves none. Fill in the emptiest columns, or score without them.`,
    );
  }
  if (kept.length < input.size)
    context.warn(
      `Left out ${counted(input.size - kept.length, 'incomplete row')} of ${input.size}. They are blank in the output.`,
    );
  return kept;
}

export function selectCells(cells: ArrayLike<Cell>, positions: Int32Array): Cell[] {
  const selected = new Array<Cell>(positions.length);
  for (let at = 0; at < positions.length; at++) selected[at] = cells[positions[at]];
  return selected;
}

/** Chooses the rows to analyse, of which there must be at least `fewest`. */
export function makeIndividuals(
  input: Table | Distances,
  options: DataOptions,
  context: Context,
  fewest = 3,
): Individuals {
  checkLengths(input, options);
  const weights = givenWeights(input, options);
  const complete = completeRows(input, options, weights, context);
  const positions = weights ? complete.filter((row) => weights.values[row] > 0) : complete;
  const size = positions.length;
  if (size < complete.length)
    context.warn(
      `Left out ${counted(complete.length - size, 'row')} with a count or weight of 0. They are blank in the output.`,
    );
  if (size < fewest) {
    throw new ClustercertError(
      'invalid-data',
      `There ${size === 1 ? 'is' : 'are'} ${counted(size, 'row')} to analyse, but two clusters need at least ${fewest}. Check that the whole data set was read.`,
    );
  }
  const select = (): Table | Distances =>
    'between' in input ? selectDistances(input, positions) : selectRows(input, positions);
  return {
    input: { size: input.size, ids: input.ids },
    missingCells: 'between' in input ? undefined : countMissing(input),
    positions,
    data: size === input.size ? input : select(),
    weights: makeWeights(weights, positions),
    groups: options.truth && toGroups(selectCells(options.truth, positions)),
  };
}
