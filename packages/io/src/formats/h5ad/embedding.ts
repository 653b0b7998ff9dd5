import type { Embedding } from '../../options.js';
import type { Reading } from '../../reading.js';
import { TypedRow } from '../typed-rows.js';
import type { Place } from './catalog.js';
import type { Hdf5File } from './hdf5.js';
import { openMatrix } from './matrix.js';

/** The first two coordinates of the file's UMAP, if it has one with a place for every cell. */
export async function readEmbedding(
  file: Hdf5File,
  places: readonly Place[],
  rows: number,
  reading: Reading,
): Promise<Embedding | undefined> {
  const named = (pattern: RegExp): Place | undefined => places.find(({ fullName }) => pattern.test(fullName));
  // Files that were converted from Seurat or SingleCellExperiment call it umap or UMAP.
  const place = named(/^obsm\/X_umap$/) ?? named(/^obsm\/(?:X_)?umap$/i);
  if (!place || file.kind(place.path) !== 'dataset') return undefined;
  const matrix = openMatrix(file, place, reading);
  if (matrix.rows !== rows || matrix.width < 2) return undefined;
  const [x, y, point] = [new Float64Array(rows), new Float64Array(rows), new TypedRow(2)];
  let row = 0;
  for await (const { size, fill } of matrix.blocks(0, [0, 1])) {
    for (let at = 0; at < size; at++, row++) {
      fill(point, at);
      [x[row], y[row]] = point.numbers;
    }
  }
  return x.some(Number.isNaN) || y.some(Number.isNaN) ? undefined : { name: 'UMAP', x, y };
}
