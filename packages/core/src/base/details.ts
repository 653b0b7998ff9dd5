/** A value, or a promise of one: every method may be synchronous or not. */
export type Awaitable<T> = T | Promise<T>;

/** Named facts on how a run ended, such as `cost`, `iterations` and `converged`. Values must be JSON. */
export type Details = Readonly<Record<string, unknown>>;
