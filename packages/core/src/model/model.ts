import { farnessScale } from '../certainty/farness.js';
import { rowId } from '../data/table.js';
import { runOf } from '../flow/run.js';
import type { Catalog } from '../methods/catalog.js';
import type { Dissimilarity } from '../methods/dissimilarity.js';
import type { Scorer } from '../methods/scorer.js';
import type { Assessment } from '../result/assessment.js';
import { checkStored } from '../stored/shape.js';
import { type ModelJson, modelShape, storeColumn } from './format.js';

/** What `predict` needs. `JSON.stringify` saves it, and `loadModel` brings it back. */
export interface Model {
  /** Absent for a model made from ready distances. */
  readonly dissimilarity?: Dissimilarity;
  readonly scorer: Scorer;
  toJSON(): ModelJson;
}

/** A model of an assessment, for scoring new individuals. It holds the original rows. */
export function createModel(assessment: Assessment): Model {
  const { features, distances, dissimilarity, scorer, clusters, labels, means } = runOf(assessment);
  const { exponent, threshold, truth } = assessment.summary;
  const json: ModelJson = {
    formatVersion: 1,
    kind: 'model',
    method: assessment.method,
    clusters,
    exponent,
    threshold,
    ids: Array.from(labels, (_, row) => rowId(distances, row)),
    labels: Array.from(labels),
    columns: features?.coded.columns.map(storeColumn) ?? [],
    auxiliary: features?.coded.auxiliary?.map(storeColumn) ?? [],
    scaling: features?.scaling,
    projection: features?.projection,
    farness: farnessScale(means, labels).map((members) => Array.from(members)),
    truth: truth && {
      groups: truth.groups,
      matches: truth.matches.map((name) => (name === null ? -1 : clusters.indexOf(name))),
    },
  };
  return { dissimilarity, scorer, toJSON: () => json };
}

/** A saved model from its parsed JSON. Its methods are looked up by name in `catalog`: the file runs no code. */
export function loadModel(parsed: unknown, catalog: Catalog): Model {
  const json = checkStored<ModelJson>(parsed, 'model', modelShape, 'The file given as the model');
  const { dissimilarity, scorer } = json.method;
  return {
    dissimilarity: dissimilarity ? catalog.create('dissimilarity', dissimilarity) : undefined,
    scorer: catalog.create('scorer', scorer),
    toJSON: () => json,
  };
}
