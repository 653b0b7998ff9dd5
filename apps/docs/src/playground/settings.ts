import { formatSpec } from '@clustercert/core';
import type { ReadOptions } from '@clustercert/io';
import { asFlag, commandLine } from '../../../cli/src/job/command-line.js';
import type { JobSettings, SideRole } from '../../../cli/src/job/settings.js';
import { FIELDS } from './fields.js';
import { type Form, holdsPairs, holdsTable, labelsSource, type MethodChoice } from './form.js';
import { roleOptions } from './roles.js';

/** The two commands that the playground runs. */
export type Command = 'score' | 'choose-k';

/** One run of a command, as plain data that can be sent to the worker. */
export interface Settings extends Omit<JobSettings, 'k' | 'labelsFile' | 'truthFile'> {
  readonly command: Command;
  readonly k?: string;
  readonly scorer?: string;
  readonly sides: Form['sides'];
}

const RANGE = /^(\d+)\s*[:–-]\s*(\d+)$/;

/** The number of clusters that was typed. */
export function parseK(text: string): NonNullable<JobSettings['k']> | undefined {
  const [, from, to] = RANGE.exec(text) ?? [];
  if (from) return { from: Number(from), to: Number(to) };
  if (text === 'auto') return text;
  return /^\d+$/.test(text) ? Number(text) : undefined;
}

export const BAD_K = `“${FIELDS.k.label}” must be a whole number, auto, or a range to choose from, such as 2:10.`;

function toSpec({ name, options }: MethodChoice): string | undefined {
  return name && formatSpec({ name, options });
}

function readOptions(form: Form): ReadOptions {
  const { transpose, ordered, columns, ...anyInput } = form.reading;
  if (!holdsTable(form)) return anyInput;
  return { ...anyInput, transpose, ordered, ...roleOptions(form.columns, columns) };
}

/** The part of the form that decides which columns there are, and of what kinds. */
export function toListing(form: Form): ReadOptions {
  const { pivot, id, exclude } = readOptions(form);
  return {
    ...form.reading,
    ...(form.missing === 'zero' && { missing: form.missing }),
    ...(pivot?.length === 2 && { pivot, id, exclude }),
  };
}

/** What the visible controls ask of a command. */
export function toSettings(form: Form, command: Command): Settings {
  const { missing, noise, ambiguousBelow, sample, sampleSize, seed, sides } = form;
  const read = readOptions(form);
  const given = labelsSource(form) !== undefined;
  const k = (form.k?.trim().toLowerCase() || 'auto').replace(RANGE, '$1:$2');
  const partitioner = given ? undefined : toSpec(form.partitioner);
  const shared = {
    command,
    missing,
    ...(holdsTable(form) && { scale: form.scale, reduce: toSpec(form.reduce) }),
    ...(!holdsPairs(form) && { distance: toSpec(form.dissimilarity) }),
    partitioner,
    seed,
  };
  if (command === 'choose-k') {
    // Known groups play no part in choosing k, and must not become features.
    const { labels, truth, exclude = [], ...rest } = read;
    const unused = [...exclude, labels, truth].filter((name) => name !== undefined);
    const range = !given && RANGE.test(k) ? k : undefined;
    const features = { ...rest, exclude: unused.length > 0 ? unused : undefined };
    return { ...shared, read: features, sides: {}, k: range, sampleSize };
  }
  return {
    ...shared,
    read,
    sides,
    ...(given ? { noise } : { k, sampleSize: typeof parseK(k) === 'number' ? undefined : sampleSize }),
    scorer: toSpec(form.scorer),
    calibrate: toSpec(form.calibrate),
    ambiguousBelow,
    sample,
  };
}

function toFlags(options: object, file?: SideRole): string[] {
  return Object.entries(options)
    .filter(([, value]) => value !== undefined)
    .flatMap(([name, value]) =>
      (name === 'ordered' ? value : [value]).map((one: unknown) => asFlag(name, one, file)),
    );
}

const asPath = ({ name }: File): string => (name.startsWith('-') ? `./${name}` : name);

/** The command that does the same in a terminal. */
export function toCommand(file: File, { command, read, sides, ...rest }: Settings): string {
  const sideFlags = (['labels', 'truth'] as const).flatMap((role) => {
    const side = sides[role];
    return side
      ? toFlags({ [`${role}File`]: asPath(side.file), column: side.column, ...side.format }, role)
      : [];
  });
  return [commandLine([command, asPath(file)]), ...toFlags(read), ...sideFlags, ...toFlags(rest)].join(' ');
}
