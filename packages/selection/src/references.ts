import { createMatrix, type Matrix, type Random } from '@clustercert/core';
import { toVectors } from './points.js';
import { standardDeviation } from './spread.js';

/** Draws a data set that has no clusters. */
export type Reference = (random: Random) => Matrix;

type Draw = (random: Random) => number;

/** As many rows as `axes`, with each column drawn on its own. */
function byColumn(axes: Matrix, imitate: (column: Float64Array) => Draw): Reference {
  const { rows, columns } = axes;
  const draws = toVectors(axes).map(imitate);
  return (random) => {
    const points = createMatrix(rows, columns);
    for (let row = 0, cell = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) points.values[cell++] = draws[column](random);
    }
    return points;
  };
}

/** Uniform over the range of each axis. */
export function uniformBox(axes: Matrix): Reference {
  return byColumn(axes, (column) => {
    column.sort();
    const range = column[column.length - 1] - column[0];
    return (random) => range * random.uniform();
  });
}

/** Normal, with the standard deviation of each axis. */
export function gaussianCloud(axes: Matrix): Reference {
  return byColumn(axes, (column) => {
    const spread = standardDeviation(column);
    return (random) => spread * random.normal();
  });
}
