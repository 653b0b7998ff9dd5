import cells from '../../../../packages/fixtures/data/cells.h5ad?url';
import iris from '../../../../packages/fixtures/data/iris.csv?url';
import penguins from '../../../../packages/fixtures/data/penguins.csv?url';
import votes from '../../../../packages/fixtures/data/votes.csv?url';
import type { Sample } from './samples.js';

export const SAMPLE_URLS: Record<Sample['name'], string> = { iris, penguins, votes, cells };

export async function fetchSample({ name, file }: Sample, signal: AbortSignal): Promise<File> {
  const response = await fetch(SAMPLE_URLS[name], { signal }).catch(() => undefined);
  if (!response?.ok) throw new Error(`Cannot load ${file}. Check the connection, and try again.`);
  return new File([await response.blob()], file);
}
