import type { Calibrator } from '../contracts/calibrator.js';
import type { Dissimilarity } from '../contracts/dissimilarity.js';
import type { Scorer } from '../contracts/scorer.js';
import { rowId } from '../data/table.js';
import { type ModelJson, modelShape, storeColumn } from '../formats/model.js';
import { checkStored } from '../formats/stored.js';
import { type Assessment, runOf, stagesOf } from '../pipeline/result.js';
import type { Catalog } from '../plugins/catalog.js';
import { farnessScale } from '../statistics/farness.js';
import { replay } from './replay.js';

/** What `predict` needs. `JSON.stringify` saves it, and `loadModel` brings it back. */
export interface Model {
  /** Absent for a model made from precomputed distances. */
  readonly dissimilarity?: Dissimilarity;
  readonly scorer: Scorer;
  /** Present if the calibrator gives shares for new individuals. */
  readonly calibrator?: Calibrator;
  toJSON(): ModelJson;
}

/** A model of an assessment, for scoring new individuals. It holds the original rows. */
export function createModel(assessment: Assessment): Model {
  const {
    individuals: { weights },
    features,
    distances,
    partition: { clusters, labels },
    means,
    scorer,
  } = runOf(assessment);
  const { exponent, blend, state, calibrator, truth } = stagesOf(assessment).calibration;
  const carried = calibrator?.predict && blend;
  // The threshold must be on the scale of the certainties that new rows will get.
  const { threshold } = (blend && !carried ? replay(assessment, { blend: undefined }) : assessment).summary;
  const scale = farnessScale(means.means, labels, weights);
  const json: ModelJson = {
    formatVersion: 1,
    kind: 'model',
    method: assessment.method,
    clusters,
    exponent,
    threshold,
    calibration: carried && { weight: carried.weight, state },
    ids: Array.from(labels, (_, row) => rowId(distances, row)),
    labels: Array.from(labels),
    weights: weights && Array.from(weights.values),
    columns: features?.coded.columns.map(storeColumn) ?? [],
    auxiliary: features?.coded.auxiliary?.map(storeColumn) ?? [],
    scaling: features?.scaling,
    projection: features?.projection,
    farness: scale.map(({ values }) => Array.from(values)),
    farnessTotals: weights && scale.map(({ totals = [] }) => Array.from(totals)),
    truth: truth && { groups: truth.groups.levels, matches: Array.from(truth.matches) },
  };
  return {
    dissimilarity: features?.dissimilarity,
    scorer,
    calibrator: carried && calibrator,
    toJSON: () => json,
  };
}

/** A saved model from its parsed JSON. Its methods are looked up by name in `catalog`: the file runs no code. */
export function loadModel(parsed: unknown, catalog: Catalog): Model {
  const json = checkStored<ModelJson>(parsed, 'model', modelShape, 'The file given as the model');
  const { dissimilarity, scorer, calibrator } = json.method;
  return {
    dissimilarity: dissimilarity ? catalog.create('dissimilarity', dissimilarity) : undefined,
    scorer: catalog.create('scorer', scorer),
    calibrator: json.calibration && calibrator ? catalog.create('calibrator', calibrator) : undefined,
    toJSON: () => json,
  };
}
