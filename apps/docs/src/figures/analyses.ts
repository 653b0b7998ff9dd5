import { readFile } from 'node:fs/promises';
import { fanny, gaussian } from '@clustercert/baselines';
import { consensus } from '@clustercert/calibrators';
import {
  type Assessment,
  assess,
  type Comparison,
  compare,
  createModel,
  predict,
  type Table,
  type TuningOptions,
} from '@clustercert/core';
import { chord, euclidean, gower } from '@clustercert/distances';
import { withExplanation } from '@clustercert/explain';
import { type Dataset, type Embedding, type ReadOptions, readData } from '@clustercert/io';
import { hierarchical, pam } from '@clustercert/partitioners';
import { dissimilarity, silhouette } from '@clustercert/scorers';
import { type Choice, chooseK } from '@clustercert/selection';

export const SAMPLE_DATA = new URL('../../../../packages/fixtures/data/', import.meta.url);

async function read(name: string, options: ReadOptions): Promise<Dataset> {
  return readData(await readFile(new URL(name, SAMPLE_DATA)), { name, ...options });
}

/** The paper's analysis: snippets/gallery/iris.sh. */
export async function paperIrises(): Promise<Assessment> {
  const { data, truth } = await read('iris.csv', { truth: 'species' });
  const partitioner = hierarchical({ linkage: 'ward.D' });
  return assess(data, {
    dissimilarity: chord(),
    partitioner,
    k: 3,
    scorer: silhouette(),
    truth,
    targetRate: 0.1,
  });
}

/** `score iris.csv --truth species -k 3`, with any calibration. */
export async function plainIrises(tuning: TuningOptions = {}): Promise<Assessment> {
  const { data, truth } = await read('iris.csv', { truth: 'species' });
  return assess(data, {
    dissimilarity: euclidean(),
    partitioner: pam(),
    k: 3,
    scorer: silhouette(),
    truth,
    ...tuning,
  });
}

/** `compare iris.csv --truth species -k 3`. */
export async function comparedIrises(): Promise<Comparison> {
  const { data, truth } = await read('iris.csv', { truth: 'species' });
  const methods = { scorers: [silhouette(), dissimilarity()], baselines: [fanny(), gaussian()] };
  return compare(data, { dissimilarity: euclidean(), partitioner: pam(), k: 3, truth, ...methods });
}

/** `choose-k iris.csv --exclude species -k 2:6`. */
export async function irisChoice(): Promise<Choice> {
  const { data } = await read('iris.csv', { exclude: ['species'] });
  return chooseK(data, { dissimilarity: euclidean(), k: { from: 2, to: 6 } });
}

const calibrated = { scorer: silhouette(), calibrate: consensus() };

/** The tutorial's analysis. */
export async function penguins(): Promise<Assessment> {
  const { data, truth } = await read('penguins.csv', {
    columns: ['bill_length_mm:body_mass_g'],
    truth: 'species',
  });
  const options = { dissimilarity: euclidean(), scale: true, missing: 'skip' } as const;
  return assess(data, { ...options, partitioner: pam(), k: 3, truth, ...calibrated });
}

/** snippets/gallery/clinic.sh */
export async function clinic(): Promise<Assessment> {
  const { data } = await read('clinic.csv', {
    id: 'patient',
    ordered: ['none', 'mild', 'moderate', 'severe'],
  });
  return withExplanation(
    await assess(data, { dissimilarity: gower(), partitioner: pam(), k: 3, ...calibrated }),
  );
}

/** snippets/gallery/cells.sh */
export async function cells(): Promise<{ result: Assessment; embedding?: Embedding }> {
  const { data, labels, embedding } = await read('cells.h5ad', { labels: 'cell_type' });
  return { result: await assess(data, { dissimilarity: euclidean(), labels, ...calibrated }), embedding };
}

/** snippets/gallery/meadow.sh */
export async function meadow(): Promise<Assessment> {
  const { data } = await read('meadow.csv', { input: 'distances' });
  return assess(data, {
    partitioner: hierarchical({ linkage: 'average' }),
    k: 3,
    ambiguousBelow: 0.8,
    ...calibrated,
  });
}

/** snippets/gallery/new-rows.sh */
export async function newPenguins(): Promise<Assessment> {
  const [header, ...lines] = (await readFile(new URL('penguins.csv', SAMPLE_DATA), 'utf8'))
    .trim()
    .split('\n');
  const isNew = (line: string): boolean => line.endsWith(',2009');
  const readLines = (some: string[]): Promise<Dataset> =>
    readData(Buffer.from([header, ...some].join('\n')), {
      labels: 'species',
      columns: ['*_mm', 'body_mass_g'],
    });

  const { data, labels } = await readLines(lines.filter((line) => !isNew(line)));
  const options = { dissimilarity: euclidean(), scale: true, missing: 'skip', ambiguousBelow: 0.8 } as const;
  const model = createModel(await assess(data, { labels, ...options, ...calibrated }));
  const arrivals = await readLines([...lines.filter(isNew), 'Gentoo,Biscoe,47.5,15.0,21.8,4950,female,2009']);
  return predict(model, arrivals.data as Table, { truth: arrivals.labels });
}
