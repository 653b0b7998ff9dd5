import {
  ClustercertError,
  type Context,
  counted,
  type NumericColumn,
  quote,
  quoteList,
  rowId,
  type Table,
} from '@clustercert/core';
import { option } from '@clustercert/core/internal';

/** Each axis with the words that name it. Maps call longitude x, and latitude y. */
const AXES = {
  latitude: { words: /^(lat|latitude|latitud)$/, letter: 'y', limit: 90 },
  longitude: { words: /^(lon|lng|long|longitude|longitud)$/, letter: 'x', limit: 360 },
};

type Axis = keyof typeof AXES;

/** Whether a name such as `pickup_lat` or `decimalLatitude` has a word for the axis. */
function isNamed({ name }: NumericColumn, axis: Axis): boolean {
  const spaced = name.replace(/([a-z])([A-Z])/g, '$1 $2').toLowerCase();
  const { words, letter } = AXES[axis];
  return spaced === letter || spaced.split(/[^a-z]+/).some((word) => words.test(word));
}

function requireTwo(columns: readonly NumericColumn[]): void {
  if (columns.length === 2) return;
  const named = (['latitude', 'longitude'] as const).map((axis) =>
    columns.filter((column) => isNamed(column, axis)).map(({ name }) => name),
  );
  const choice = named.every(({ length }) => length === 1) ? named.flat() : undefined;
  throw new ClustercertError(
    'invalid-data',
    `haversine needs exactly two columns, latitude and longitude, but the data has ${counted(columns.length, 'column')}: ${quoteList(columns.map(({ name }) => name))}. Choose the two with ${option('columns', choice)}.`,
  );
}

function requireDegrees(table: Table, { name, values }: NumericColumn, axis: Axis): Float64Array {
  const { limit } = AXES[axis];
  const row = values.findIndex((value) => Math.abs(value) > limit);
  if (row < 0) return values;
  throw new ClustercertError(
    'invalid-data',
    `A ${axis} must be from -${limit} to ${limit} degrees, but row ${quote(rowId(table, row))}, column ${quote(name)} is ${values[row]}. Give decimal degrees, and check that this column is the ${axis}; a column named "latitude" or "longitude" may come in either order.`,
  );
}

/** The latitudes and longitudes of a table of two columns, told apart by name, or else taken in that order. */
export function readAxes(
  table: Table,
  context: Context,
): [latitudes: Float64Array, longitudes: Float64Array] {
  const columns = table.columns as NumericColumn[];
  requireTwo(columns);
  // 1 for a name that says latitude, −1 for longitude, and 0 for one that says neither or both.
  const [first, second] = columns.map(
    (column) => Number(isNamed(column, 'latitude')) - Number(isNamed(column, 'longitude')),
  );
  const [latitude, longitude] = first < second ? columns.toReversed() : columns;
  const repair = 'name the columns "latitude" and "longitude"';
  if (first === second && first !== 0) {
    throw new ClustercertError(
      'invalid-data',
      `haversine needs a latitude and a longitude, but ${quote(latitude.name)} and ${quote(longitude.name)} are both named as ${first > 0 ? 'latitudes' : 'longitudes'}. Choose others with ${option('columns')}, or ${repair}.`,
    );
  }
  if (first === second) {
    context.warn(
      `haversine took column ${quote(latitude.name)} as latitude and ${quote(longitude.name)} as longitude. If that is the wrong way round, ${repair}.`,
    );
  }
  return [requireDegrees(table, latitude, 'latitude'), requireDegrees(table, longitude, 'longitude')];
}
