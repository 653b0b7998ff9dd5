// A schema library would be shorter, but valibot adds 12 ms to every start-up and 2 kB to a bundle of `assess`, and
// checks a shard of five million numbers in 550 ms, where this takes 60.

/** Gives the path to the first part of a value that is wrong, or undefined if none is. */
export type Shape = (value: unknown) => string | undefined;

export function where(test: (value: unknown) => boolean): Shape {
  return (value) => (test(value) ? undefined : '');
}

export const text = where((value) => typeof value === 'string');
export const finite = where(Number.isFinite);
export const magnitude = where((value) => Number.isFinite(value) && (value as number) >= 0);

export const positive = where((value) => Number.isFinite(value) && (value as number) > 0);
export const share = where((value) => typeof value === 'number' && value >= 0 && value <= 1);
export const absent = where((value) => value == null);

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
