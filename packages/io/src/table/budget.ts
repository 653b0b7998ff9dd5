import { option } from '@clustercert/core/internal';
import { LIMITS } from '../limits.js';
import type { Reading } from '../reading.js';

/** What a distinct text costs beyond its characters: its entry in a Map, and in two arrays. */
const BYTES_PER_LEVEL = 100;

/** Any heap holds this much text, so a small file never asks for the heap's size. */
const ALWAYS_FITS = 8e6;

interface NodeProcess {
  readonly execArgv?: readonly string[];
  readonly env?: { readonly NODE_OPTIONS?: string };
  getBuiltinModule?(name: 'v8'): { getHeapStatistics(): { heap_size_limit: number } };
}

/** The bytes that Node's heap has for lasting objects. Past them, it aborts with no error to catch. */
function heapBytes(): number {
  const node = (globalThis as { process?: NodeProcess }).process;
  const whole = node?.getBuiltinModule?.('v8').getHeapStatistics().heap_size_limit ?? Infinity;
  // The whole includes the space for young objects, whose size differs between versions.
  const flags = `${node?.env?.NODE_OPTIONS} ${node?.execArgv?.join(' ')}`;
  const megabytes = [...flags.matchAll(/max[-_]old[-_]space[-_]size=(\d+)/g)].at(-1)?.[1];
  return Math.min(Number(megabytes) * 2 ** 20 || 0.85 * whole, whole);
}

/** Counts the distinct text that a file's columns hold between them, and refuses too much. */
export function textBudget(reading: Reading): (level: string) => void {
  let [bytes, most] = [0, Math.min(ALWAYS_FITS, LIMITS.text)];
  return (level) => {
    bytes += BYTES_PER_LEVEL + level.length;
    if (bytes <= most) return;
    const heap = heapBytes();
    most = Math.min(LIMITS.text, 0.8 * heap);
    if (bytes <= most) return;
    const leaveOut = `columns of text with ${option('exclude')}, and the ids with ${option('id', false)} too`;
    throw reading.error(
      'too-large',
      bytes > LIMITS.text
        ? `the distinct text is over the limit of ${LIMITS.text / 1e9} GB. Leave out ${leaveOut}.`
        : `the ids and other distinct text do not fit in the JavaScript heap of ${Math.round(heap / 2 ** 20)} MB. Raise it with NODE_OPTIONS=--max-old-space-size=4096, or leave out ${leaveOut}.`,
    );
  };
}
