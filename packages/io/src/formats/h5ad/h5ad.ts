import { counted, quote } from '@clustercert/core';
import { option } from '@clustercert/core/internal';
import type { Reading } from '../../reading.js';
import type { RowSource } from '../../rows/grid.js';
import { ensure, reportingDamage } from '../damage.js';
import { foreignError, foreignHdf5 } from '../foreign.js';
import { type Input, randomAccess } from '../input.js';
import { neededFields, requireShape, requireSquare } from '../shape.js';
import {
  type Block,
  blockBatches,
  type Cell,
  distinctNames,
  numberedNames,
  numericFields,
  typedSource,
} from '../typed-rows.js';
import { chooseMatrix, listMatrices, matrixNames, type Place } from './catalog.js';
import { readEmbedding } from './embedding.js';
import { type Frame, type FrameColumn, openFrame } from './frame.js';
import { Hdf5File } from './hdf5.js';
import { ready } from './library.js';
import { openMatrix, type StoredMatrix } from './matrix.js';

/** Columns of `obs` are read this many rows at a time. */
const FRAME_ROWS = 2 ** 15;

/** Genes have names, principal components are PC1, PC2 and so on, and the columns of X_scVI start at scVI_1. */
function featureNames(file: Hdf5File, { name, variables }: Place, width: number, reading: Reading): string[] {
  if (!variables)
    return numberedNames(/^(?:X_)?pca$/i.test(name) ? 'PC' : `${name.replace(/^X_/, '')}_`, width);
  const { size, index } = openFrame(file, variables);
  ensure(size === width, 'the names do not fit the matrix');
  return distinctNames(index.read(0, size).map(String), reading);
}

/** The index and the other columns of `obs`. One that has the name of a feature gets obs. in front. */
function annotations(obs: Frame, features: readonly string[], reading: Reading): FrameColumn[] {
  if (reading.wantsPairs) return [{ ...obs.index, name: '', role: 'id' }];
  const taken = new Set(features);
  return [obs.index, ...obs.columns()].map((column, at) => ({
    ...column,
    name: taken.has(column.name) ? `obs.${column.name}` : column.name,
    role: at === 0 ? 'id' : 'annotation',
  }));
}

/** Adds the `needed` columns of `obs` to the rows of a matrix. */
async function* annotate(
  blocks: Iterable<Block> | AsyncIterable<Block>,
  columns: readonly FrameColumn[],
  needed: readonly number[],
  rows: number,
): AsyncGenerator<Block> {
  let cells: Cell[][] = [];
  for await (const { size, fill } of blocks) {
    yield {
      size,
      fill(row, at) {
        const place = (row.line - 1) % FRAME_ROWS;
        if (place === 0)
          cells = needed.map((column) =>
            columns[column].read(row.line - 1, Math.min(rows, row.line - 1 + FRAME_ROWS)),
          );
        for (let next = 0; next < needed.length; next++) row.set(needed[next], cells[next][place]);
        fill(row, at);
      },
    };
  }
}

async function open(input: Input, reading: Reading): Promise<RowSource> {
  const file = new Hdf5File(await randomAccess(input, reading, true), reading);
  input.defer(() => file.close());
  const members = file.members('');
  if (!members.includes('obs') || members.includes('mod')) throw foreignError(foreignHdf5(members), reading);
  const obs = openFrame(file, 'obs');
  const rows = obs.size;
  const places = reading.purpose === 'labels' ? undefined : listMatrices(file);
  const place = places && chooseMatrix(places, reading);
  const noMatrix: StoredMatrix = { rows, width: 0, blocks: () => [{ size: rows, fill: () => undefined }] };
  const matrix = place ? openMatrix(file, place, reading) : noMatrix;
  requireShape(matrix.rows, matrix.width, reading);
  ensure(matrix.rows === rows, 'the matrix does not fit obs');
  if (reading.wantsPairs) requireSquare(rows, matrix.width, reading);

  const named = place && reading.wantsPairs ? { ...place, variables: 'obs' } : place;
  const features = matrix.names ?? (named ? featureNames(file, named, matrix.width, reading) : []);
  const columns = annotations(obs, features, reading);
  const fields = [
    ...columns.map(({ name, kind, role }) => ({ name, kind, role })),
    ...numericFields(features),
  ];
  if (place && !place.variables && reading.options.columns)
    reading.elsewhere = `The features are those of ${quote(place.name)}. For genes, give ${option('matrix', 'X')}.`;
  const needed = neededFields(fields, rows, file.size, reading);
  if (place) reading.decide(`matrix ${quote(place.name)}, with ${counted(matrix.width, 'column')}`);
  const first = columns.length;
  const values = matrix.blocks(
    first,
    needed.filter((at) => at >= first).map((at) => at - first),
  );
  const blocks = annotate(
    values,
    columns,
    needed.filter((at) => at < first),
    rows,
  );
  return {
    ...typedSource(fields, blockBatches(blocks, { rows, columns: fields.length }, reading)),
    matrices: places && matrixNames(places).filter((_, at) => places[at].variables !== 'obs'),
    embedding: places && (await readEmbedding(file, places, rows, reading)),
  };
}

/** An AnnData file: the columns of `obs`, and then those of one matrix. No other matrix is read. */
export async function h5adRows(input: Input, reading: Reading): Promise<RowSource> {
  reading.unit = 'row';
  await ready;
  return reportingDamage('HDF5', reading, () => open(input, reading));
}
