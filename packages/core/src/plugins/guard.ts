import type { Awaitable, Details } from '../base/details.js';
import { ClustercertError } from '../base/errors.js';
import { quote } from '../base/phrases.js';
import type { Method } from '../contracts/method.js';
import type { PartitionerInput } from '../contracts/partitioner.js';
import type { Matrix } from '../data/matrix.js';
import { checksum } from './checksum.js';
import type { MethodKind } from './define.js';

/** Holds a method to its contract: whatever goes wrong inside it becomes an error that names it. */
export interface Guard {
  /** An error for a bad return. `what` completes "The scorer "x" …". */
  fault(what: string): ClustercertError;
  /** What to throw for something that the method threw. */
  blame(thrown: unknown): ClustercertError;
  /** Runs the method, which must leave `input` as it found it. */
  call<T>(work: () => Awaitable<T>, input?: PartitionerInput): Promise<T>;
  /** Checks that details can be written as JSON. */
  details(details: Details | undefined, noun?: string): Details | undefined;
  /** Checks that a matrix has this shape, and holds only finite numbers of at least 0. */
  matrix(matrix: Matrix, rows: number, columns: number, noun: string): Matrix;
}

export function isMagnitude(value: number): boolean {
  return value >= 0 && value < Number.POSITIVE_INFINITY;
}

/** The position of the first value that is negative or not finite, or −1. */
export function findFault(values: Float64Array, length = values.length): number {
  for (let at = 0; at < length; at++) if (!isMagnitude(values[at])) return at;
  return -1;
}

export function guardMethod(kind: MethodKind, { name, plugin }: Method): Guard {
  const subject = `The ${kind} ${quote(name ?? 'unnamed')}${plugin ? ` of plugin ${quote(plugin)}` : ''}`;
  const fault = (what: string, cause?: unknown): ClustercertError =>
    new ClustercertError('method-failed', `${subject} ${what}. Report this to its author.`, {
      cause,
      plugin,
    });
  const blame = (thrown: unknown): ClustercertError => {
    if (thrown instanceof ClustercertError) return thrown;
    return fault(
      `threw an error: ${String((thrown as Error)?.message ?? thrown).replace(/\.$/, '')}`,
      thrown,
    );
  };
  return {
    fault,
    blame,
    async call(work, input) {
      const before = input && checksum(input);
      try {
        const result = await work();
        if (input && checksum(input) !== before) throw fault('changed its input, and must work on a copy');
        return result;
      } catch (thrown) {
        throw blame(thrown);
      }
    },
    details(details, noun = 'details') {
      try {
        JSON.stringify(details);
        return details;
      } catch (thrown) {
        throw fault(`returned ${noun} that cannot be written as JSON`, thrown);
      }
    },
    matrix(matrix, rows, columns, noun) {
      const values = matrix?.values;
      if (
        !(values instanceof Float64Array) ||
        matrix.columns !== columns ||
        values.length !== rows * columns
      ) {
        throw fault(
          `returned ${noun} that are not a matrix { rows: ${rows}, columns: ${columns}, values: Float64Array }`,
        );
      }
      const at = findFault(values);
      if (at >= 0)
        throw fault(`returned ${values[at]} among its ${noun}, which must be finite and not negative`);
      return { rows, columns, values };
    },
  };
}
