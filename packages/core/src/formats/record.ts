import type { Details } from '../base/details.js';
import { finite, list, optional, record, text } from '../base/shape.js';
import type { Method } from '../contracts/method.js';
import type { Weights } from '../data/weights.js';

/** A method as it was run. */
export interface MethodRecord extends Method {
  readonly details?: Details;
}

/** Enough to repeat a run. Settings that were not given are absent. */
export interface RunRecord {
  readonly version: string;
  readonly seed: number;
  /** The features. Empty for precomputed distances. */
  readonly columns: readonly string[];
  readonly scale?: boolean;
  readonly missing?: 'skip' | 'level' | 'zero';
  /** The kind of weights that the rows had. */
  readonly weights?: Weights['kind'];
  readonly noise?: string;
  readonly reduce?: MethodRecord;
  /** Null for precomputed distances. */
  readonly dissimilarity: MethodRecord | null;
  /** Null for given labels. */
  readonly partitioner: MethodRecord | null;
  readonly k: number;
  readonly scorer: MethodRecord;
  readonly sample?: number;
  readonly exponent?: number;
  readonly targetRate?: number;
  /** The calibrator's name. */
  readonly calibrate?: 'labels' | 'stability' | (string & {});
  /** Present for a calibrator that is not built into core. */
  readonly calibrator?: MethodRecord;
  readonly subsamples?: number;
  readonly subsampleFraction?: number;
  readonly ambiguousQuantile?: number;
  readonly ambiguousBelow?: number;
  /** Where the data came from, as the caller described it. */
  readonly source?: Details;
}

/** A method as results record it: plain data, without options that have no value. */
export function recordMethod({ name, options = {}, plugin }: Method, details?: Details): MethodRecord {
  return JSON.parse(JSON.stringify({ name, options, plugin, details }));
}

const method = record(() => ({ name: text, options: optional(record(() => ({}))), plugin: optional(text) }));

export const runRecord = record(() => ({
  version: text,
  seed: finite,
  columns: list(text),
  dissimilarity: optional(method),
  partitioner: optional(method),
  reduce: optional(method),
  scorer: method,
  calibrator: optional(method),
}));
