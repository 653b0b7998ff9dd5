import { ClustercertError } from '../errors.js';

/** Gives the path to the first part of a value that is wrong, or undefined if none is. */
export type Shape = (value: unknown) => string | undefined;

export function where(test: (value: unknown) => boolean): Shape {
  return (value) => (test(value) ? undefined : '');
}

export const text = where((value) => typeof value === 'string');
export const finite = where(Number.isFinite);
export const magnitude = where((value) => Number.isFinite(value) && (value as number) >= 0);

/** A whole number from `least` to `most`. */
export function whole(least: number, most = Number.MAX_SAFE_INTEGER): Shape {
  return where((value) => Number.isInteger(value) && (value as number) >= least && (value as number) <= most);
}

/** The shape, or null, or absent. */
export function optional(shape: Shape): Shape {
  return (value) => (value == null ? undefined : shape(value));
}

export function list(item: Shape, length?: number): Shape {
  return (value) => {
    if (!Array.isArray(value) || (length !== undefined && value.length !== length)) return '';
    const at = value.findIndex((element) => item(element) !== undefined);
    return at < 0 ? undefined : `[${at}]${item(value[at])}`;
  };
}

/** An object with these fields, which may depend on one another. Other fields are let through. */
export function record<T>(fields: (value: T) => Record<string, Shape>): Shape {
  return (value) => {
    if (typeof value !== 'object' || value === null) return '';
    for (const [name, shape] of Object.entries(fields(value as T))) {
      const path = shape((value as Record<string, unknown>)[name]);
      if (path !== undefined) return `.${name}${path}`;
    }
    return undefined;
  };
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
}));

/** Checks that parsed JSON is a whole model or shard of a version that this release reads. */
export function checkStored<T>(json: unknown, kind: 'model' | 'shard', shape: Shape, subject: string): T {
  const flag = kind === 'model' ? '--save-model' : '--shard';
  const refuse = (message: string): never => {
    throw new ClustercertError(`invalid-${kind}`, `${subject} ${message}`);
  };
  const header = json as { kind?: unknown; formatVersion?: unknown } | null;
  if (header?.kind !== kind) refuse(`is not a clustercert ${kind}. Make one with score ${flag}.`);
  if (header?.formatVersion !== 1) {
    refuse(
      `has format version ${JSON.stringify(header?.formatVersion)}, but this release reads version 1. Upgrade clustercert.`,
    );
  }
  const path = shape(json);
  if (path !== undefined) refuse(`is damaged at ${path.slice(1)}. Make it again with score ${flag}.`);
  return json as T;
}
