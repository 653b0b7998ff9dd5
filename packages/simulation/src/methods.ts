import { fanny, gaussian, lca } from '@clustercert/baselines';
import type { Dissimilarity, Partitioner, Reducer, Scorer } from '@clustercert/core';
import { euclidean, smd } from '@clustercert/distances';
import { mca } from '@clustercert/ordination';
import { hierarchical, kmeans, pam } from '@clustercert/partitioners';
import { profileRegression } from '@clustercert/profile-regression';
import { dissimilarity, silhouette } from '@clustercert/scorers';
import { DESIGNS } from './scenarios.js';
import type { Scenario, StudyArm } from './study.js';

/** A way from a data set to certainties, to be put through the study. The parts are those of `compare`. */
export interface StudyMethod {
  /** Its name in the results. By default, the names of its parts. */
  readonly name?: string;
  readonly reduce?: Reducer;
  /** Default `euclidean()`. */
  readonly dissimilarity?: Dissimilarity;
  /** Default `pam()`. */
  readonly partitioner?: Partitioner;
  /** Default: the paper's two. */
  readonly scorers?: readonly Scorer[];
  /** Soft partitioners, whose own memberships are judged. Default: none. */
  readonly baselines?: readonly Partitioner[];
}

/** A method with its defaults filled in. */
export interface Pipeline extends Required<Omit<StudyMethod, 'reduce'>>, Pick<StudyMethod, 'reduce'> {
  /** The method under which the paper lists a baseline, where that is not this one. */
  readonly listedUnder?: Readonly<Record<string, string>>;
}

export function toPipeline(method: StudyMethod): Pipeline {
  const parts = {
    reduce: method.reduce,
    dissimilarity: method.dissimilarity ?? euclidean(),
    partitioner: method.partitioner ?? pam(),
  };
  const names = Object.values(parts).flatMap((part) => part?.name ?? []);
  return {
    ...parts,
    name: method.name ?? names.join('-'),
    scorers: method.scorers ?? [silhouette(), dissimilarity()],
    baselines: method.baselines ?? [],
  };
}

/** The names under which one of a pipeline's scorers or baselines is reported. */
export function armOf(scenario: Scenario, pipeline: Pipeline, measure: string): StudyArm {
  return { scenario, method: pipeline.listedUnder?.[measure] ?? pipeline.name, measure };
}

/** The paper's methods for a scenario. */
export function paperPipelines(scenario: Scenario): Pipeline[] {
  if (DESIGNS[scenario].binary) {
    return [
      toPipeline({ name: 'mca-euclidean', reduce: mca({ dimensions: 2 }), baselines: [fanny(), gaussian()] }),
      {
        ...toPipeline({ name: 'smd', dissimilarity: smd({ sqrt: true }), baselines: [fanny(), lca()] }),
        listedUnder: { lca: 'features' },
      },
      toPipeline({
        name: 'cooccurrence',
        dissimilarity: profileRegression({ burnIn: 1000, sweeps: 1000, chains: 1 }),
        baselines: [fanny()],
      }),
    ];
  }
  const ward = hierarchical({ linkage: 'ward.D' });
  return [
    {
      ...toPipeline({ name: 'hierarchical', partitioner: ward, baselines: [fanny(), gaussian()] }),
      listedUnder: { fanny: 'euclidean', gaussian: 'features' },
    },
    toPipeline({ name: 'kmeans', partitioner: kmeans() }),
  ];
}
