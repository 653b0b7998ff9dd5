import { readFile } from 'node:fs/promises';
import { type Distances, matrixRow } from '@clustercert/core';
import { principalCoordinates } from '@clustercert/ordination';
import { SAMPLES, type Sample, sampleForm } from './samples.js';
import { toListing, toSettings } from './settings.js';
import { listColumns } from './worker/columns.js';
import { assessFiles } from './worker/run.js';

/** One row on a small map. `x` and `y` run from 0 to 100. */
type Dot = [x: number, y: number, cluster: number, ambiguous: boolean];

/** Each sample's result in miniature, computed during the build. */
export declare const data: Record<Sample['name'], Dot[]>;

function toPercent(values: number[]): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return values.map((value) => Math.round((1000 * (value - least)) / (most - least)) / 10);
}

async function thumbnail(sample: Sample): Promise<Dot[]> {
  const path = new URL(`../../../../packages/fixtures/data/${sample.file}`, import.meta.url);
  const files = { main: new File([await readFile(path)], sample.file), companions: [] };
  // Calibration would add seconds to the build, and changes no row's place or cluster.
  const form = { ...sampleForm(sample), calibrate: { options: {} } };
  form.columns.found = (await listColumns(files, toListing(form), {})).columns;
  const { job, result } = await assessFiles(files, toSettings(form, 'score'), {});
  const { distances, labels, positions } = result.scores;
  const { embedding } = job.dataset;
  const { coordinates } = await principalCoordinates(distances as Distances, { dimensions: 2 });
  const [x, y] = [embedding?.x, embedding?.y].map((own, axis) =>
    toPercent(Array.from(positions, (position, row) => own?.[position] ?? matrixRow(coordinates, row)[axis])),
  );
  return Array.from(labels, (label, row) => [x[row], y[row], label, !!result.row(positions[row]).ambiguous]);
}

export default {
  async load(): Promise<Record<string, Dot[]>> {
    return Object.fromEntries(
      await Promise.all(SAMPLES.map(async (sample) => [sample.name, await thumbnail(sample)])),
    );
  },
};
