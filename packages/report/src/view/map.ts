import {
  type Assessment,
  ClustercertError,
  createContext,
  createRandom,
  type Distances,
  matrixRow,
  type NumericColumn,
  project,
  type Scores,
  selectDistances,
  selectRows,
  type Table,
} from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import { mca, pca, principalCoordinates } from '@clustercert/ordination';
import { percent, shorten, whole } from '../wording.js';

export interface MapOptions {
  /** Coordinates to draw the rows at, such as a file's UMAP: one for each row of the input, skipped or not. */
  readonly embedding?: {
    readonly name: string;
    readonly x: ArrayLike<number>;
    readonly y: ArrayLike<number>;
  };
}

/** What a map's axes are. */
export interface MapAxes {
  readonly xLabel: string;
  /** Null when the data has one dimension, so that certainty takes the second axis. */
  readonly yLabel: string | null;
  readonly description: string;
}

/** Coordinates for some of the scored rows. */
export interface Layout extends MapAxes {
  readonly rows: Int32Array;
  readonly x: ArrayLike<number>;
  readonly y?: ArrayLike<number>;
}

/** The scored rows to place: all that the report keeps, or about `count` of them. */
type Chooser = (count?: number) => Int32Array;

/** Principal coordinates visit every pair. */
const MOST_POINTS_FROM_DISTANCES = 1200;
const MOST_CELLS_TO_FIT = 2e6;
const NEGLIGIBLE_SHARE = 1e-9;
/** These do not read numbers as coordinates on one scale, so principal components would misplace their rows. */
const NOT_GEOMETRIC = ['cooccurrence', 'profile-regression', 'gower', 'smd', 'jaccard'];

function fromColumns(
  table: Table,
  rows: Int32Array,
  description: string,
  explained?: readonly number[],
): Layout {
  const [first, second] = table.columns as (NumericColumn | undefined)[];
  const [xLabel, yLabel = null] = table.columns.map(
    ({ name }, at) => shorten(name, 40) + (explained ? ` (${percent(explained[at])})` : ''),
  );
  return { rows, x: first?.values ?? [], y: second?.values, xLabel, yLabel, description };
}

function isComplete({ columns }: Table): boolean {
  return columns.every((column) =>
    column.kind === 'numeric' ? !column.values.some(Number.isNaN) : !column.codes.includes(-1),
  );
}

async function fromTable({ method }: Assessment, table: Table, choose: Chooser): Promise<Layout | undefined> {
  const { columns } = table;
  const numeric = columns[0].kind === 'numeric';
  if (columns.some(({ kind }) => kind !== columns[0].kind) || !isComplete(table)) return undefined;
  const name = method.dissimilarity?.name ?? '';
  if (numeric && !method.reduce && NOT_GEOMETRIC.includes(name)) return undefined;
  const rows = choose();
  const shown = selectRows({ ...table, columns: method.reduce ? columns.slice(0, 2) : columns }, rows);
  if (method.reduce) {
    const explained = method.reduce.details?.explained;
    const which =
      columns.length > 2 ? `first two of the ${columns.length} axes` : columns.length > 1 ? 'axes' : 'axis';
    const description = `The ${which} to which ${method.reduce.name} reduced the data.`;
    return fromColumns(shown, rows, description, Array.isArray(explained) ? explained : undefined);
  }
  const scaled = method.scale ? 'scaled ' : '';
  if (numeric && columns.length === 1)
    return fromColumns(shown, rows, `The one ${scaled}column, against certainty.`);

  const count = Math.max(500, Math.floor(MOST_CELLS_TO_FIT / columns.length));
  const fitted =
    count < table.size ? selectRows(table, createRandom(method.seed).sample(table.size, count)) : table;
  const projection = await (numeric ? pca() : mca()).fit(fitted, createContext());
  const axes = numeric ? 'principal components' : 'multiple correspondence axes';
  const sample = fitted === table ? '' : `, fitted to ${whole(count)} random rows`;
  const description = `The first two ${axes} of the ${scaled}columns${sample}.`;
  return fromColumns(project(shown, projection), rows, description, projection.explained);
}

async function fromDistances(distances: Distances, choose: Chooser): Promise<Layout> {
  const rows = choose(MOST_POINTS_FROM_DISTANCES);
  const { coordinates, explained } = await principalCoordinates(selectDistances(distances, rows));
  const [x, y] = [0, 1].map((axis) => coordinates.values.filter((_, cell) => cell % 2 === axis));
  const flat = !(explained[1] > NEGLIGIBLE_SHARE);
  const description = flat
    ? 'The one principal coordinate of the distances, against certainty.'
    : 'The first two principal coordinates of the distances.';
  // Shares of variance are left off: with distances that are not Euclidean they can add up to more than 100%.
  return { rows, x, y, xLabel: 'Coordinate 1', yLabel: flat ? null : 'Coordinate 2', description };
}

function fromMeans({ means, labels }: Scores, choose: Chooser): Layout {
  const rows = choose();
  const pairs = Array.from(rows, (row) => {
    const mean = matrixRow(means, row);
    const own = labels[row] < 0 ? mean.indexOf(Math.min(...mean)) : labels[row];
    return [mean[own], Math.min(...mean.filter((_, cluster) => cluster !== own))];
  });
  return {
    rows,
    x: pairs.map(([own]) => own),
    y: pairs.map(([, other]) => other),
    xLabel: 'Mean distance to its own cluster',
    yLabel: 'Mean distance to the nearest other cluster',
    description:
      'This result holds too little to map the data itself, so rows are placed by their mean distances: the clearest lie to the upper left, and neighbours here need not be alike.',
  };
}

function fromEmbedding(
  { scores, summary }: Assessment,
  { name, x, y }: NonNullable<MapOptions['embedding']>,
  choose: Chooser,
): Layout {
  const size = summary.counts.rows;
  const isPlaced = (position: number): boolean =>
    Number.isFinite(x[position]) && Number.isFinite(y[position]);
  if (x?.length !== size || y?.length !== size || !scores.positions.every(isPlaced)) {
    throw new ClustercertError(
      'invalid-option',
      `${option('embedding')} needs a finite x and y for each of the ${whole(size)} rows of the input. Give all of them, or leave it out.`,
    );
  }
  const rows = choose();
  const [across, up] = [x, y].map((axis) => Array.from(rows, (row) => axis[scores.positions[row]]));
  const label = shorten(name ?? 'embedding', 40);
  const description = `The ${label} that came with the data. The scores do not use it.`;
  return { rows, x: across, y: up, xLabel: `${label} 1`, yLabel: `${label} 2`, description };
}

/** The most faithful two axes that the result allows. */
export async function layOutMap(
  result: Assessment,
  { embedding }: MapOptions,
  choose: Chooser,
): Promise<Layout> {
  if (embedding) return fromEmbedding(result, embedding, choose);
  const { table, distances } = result.scores;
  const projected =
    table &&
    (await fromTable(result, table, choose).catch((error: unknown) => {
      // A table with fewer than two axes of variation is refused; its distances can still be drawn.
      if (error instanceof ClustercertError) return undefined;
      throw error;
    }));
  return projected ?? (distances ? fromDistances(distances, choose) : fromMeans(result.scores, choose));
}
