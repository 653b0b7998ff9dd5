/** What went wrong, for programs. These codes are stable; messages are not. */
export type ErrorCode =
  | 'invalid-option'
  | 'invalid-data'
  | 'ambiguous-input'
  | 'missing-values'
  | 'unknown-column'
  | 'unknown-method'
  | 'unseen-level'
  | 'invalid-k'
  | 'unreachable-rate'
  | 'too-large'
  | 'fit-failed'
  | 'method-failed'
  | 'invalid-plugin'
  | 'invalid-model'
  | 'invalid-shard'
  | 'file-access'
  | 'aborted';

const BRAND = Symbol.for('clustercert.error');

/** The one error class. Its message gives the rule, the value and the repair. */
export class ClustercertError extends Error {
  override readonly name = 'ClustercertError';
  readonly code: ErrorCode;
  /** The plugin whose method failed, if one did. */
  readonly plugin: string | undefined;

  constructor(code: ErrorCode, message: string, options: { cause?: unknown; plugin?: string } = {}) {
    super(message, options);
    this.code = code;
    this.plugin = options.plugin;
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** Lets `instanceof` recognise the errors of a second installed copy of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === 'object' && value !== null && BRAND in value;
  }
}
