import { readFile } from 'node:fs/promises';
import { type Distances, matrixRow } from '@clustercert/core';
import { principalCoordinates } from '@clustercert/ordination';
import { blankForm, withRoles } from './form.js';
import { SAMPLES, type Sample } from './samples.js';
import { toSettings } from './settings.js';
import { assessFile, jobs } from './worker/jobs.js';

/** One row on a small map. `x` and `y` run from 0 to 100. */
type Dot = [x: number, y: number, cluster: number, ambiguous: boolean];

/** Each sample's result in miniature, computed during the build. */
export declare const data: Record<Sample['name'], Dot[]>;

function toPercent(values: number[]): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return values.map((value) => Math.round((1000 * (value - least)) / (most - least)) / 10);
}

async function thumbnail({ name, roles, form }: Sample): Promise<Dot[]> {
  const path = new URL(`../../../../packages/fixtures/data/${name}.csv`, import.meta.url);
  const file = new File([await readFile(path)], name);
  const columns = withRoles(await jobs.describe(file, {}, {}), new Map(Object.entries(roles)));
  const { result } = await assessFile(file, toSettings({ ...blankForm(), ...form, columns }), {});
  const { distances, labels, positions } = result.scores;
  const { coordinates } = await principalCoordinates(distances as Distances, { dimensions: 2 });
  const [x, y] = [0, 1].map((axis) =>
    toPercent(Array.from(labels, (_, row) => matrixRow(coordinates, row)[axis])),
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
